using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>
/// Gives the verdict and the tree of any grammar by adaptive prediction. Earley's parser takes over where looking ahead
/// would cost more than linear time, and where the choice among several trees cannot be made from left to right.
/// </summary>
internal sealed class AdaptiveParser(AdaptiveGrammar grammar, Work work)
{
    private readonly Grammar _given = grammar.Given;

    public bool Accepts(TokenList tokens)
    {
        try
        {
            return WithGuesses(tokens, parser => parser.Accepts() ? [] : null) is not null;
        }
        catch (PredictionLimitException)
        {
            return Chart(tokens, ChartPurpose.Verdict).Root is not null;
        }
    }

    /// <summary>The preferred tree, or null if the input is rejected.</summary>
    public ParseTree? Parse(TokenList tokens)
    {
        try
        {
            return _given.PrefersFirstAlternative ? FirstTree(tokens) : PreferredTree(tokens);
        }
        catch (PredictionLimitException)
        {
            return _given.PrefersFirstAlternative ? FirstTreeByEarley(tokens) : TreeByEarley(tokens);
        }
    }

    /// <summary>Recovery takes the first productions that serve, so its tree is traded for the preferred one.</summary>
    public ParseTree PreferredAfterRecovery(ParseTree recovered)
    {
        try
        {
            ParseTree? preferred = _given.PrefersFirstAlternative
                ? null
                : Parse(new TokenList(recovered.RepairedInput()));
            return preferred is null ? recovered : recovered.WithDerivationOf(preferred);
        }
        catch (GrammarException fault) when (fault.Id == ErrorId.LimitExceeded)
        {
            return recovered;
        }
    }

    /// <summary>The first error, for an input that was too costly to look ahead in.</summary>
    public SyntaxError? FirstError(TokenList tokens) =>
        Chart(tokens, ChartPurpose.Verdict) is { Root: null } chart ? chart.Error(tokens) : null;

    internal ParseTree? FirstTreeByEarley(TokenList tokens)
    {
        EarleyChart chart = Chart(tokens, ChartPurpose.Verdict);
        return chart.Root is null ? null : TreeOf(FirstDerivation.Of(grammar.Grammar, tokens, chart, work), tokens);
    }

    private ParseTree? FirstTree(TokenList tokens) =>
        WithGuesses(tokens, parser => parser.Parse()) is IReadOnlyList<int> labels ? TreeOf(labels, tokens) : null;

    // A parse that succeeds proves its guesses. But a guess would narrow what the lexer is asked for, and so change
    // tokens.
    private IReadOnlyList<int>? WithGuesses(TokenList tokens, Func<FastParser, IReadOnlyList<int>?> parse)
    {
        AdaptivePredictor guessing = Predictor(guesses: !tokens.Input.DependsOnParser);
        return parse(Run(guessing, tokens))
            ?? (guessing.HasGuessed ? parse(Run(Predictor(guesses: false), tokens)) : null);
    }

    // Guessing would hide an ambiguity, and it is only without one that the first tree is sure to be the preferred.
    private ParseTree? PreferredTree(TokenList tokens)
    {
        AdaptivePredictor predictor = Predictor(guesses: false);
        if (Run(predictor, tokens).Parse() is not IReadOnlyList<int> labels)
        {
            return null;
        }

        if (!predictor.HasMetAmbiguity && !Provenance.DropsTreesBetween(grammar.Grammar, _given))
        {
            return TreeOf(labels, tokens);
        }

        try
        {
            return TreeByEarley(tokens);
        }
        catch (GrammarException fault) when (fault.Id == ErrorId.LimitExceeded)
        {
            work.Warn?.Invoke(
                $"The input {tokens.Input.QuotedLabel} may have several trees, and is too large to compare them. "
                    + "It gets the one with the first productions that lead to a parse."
            );
            return TreeOf(labels, tokens);
        }
    }

    private ParseTree? TreeByEarley(TokenList tokens)
    {
        if (YaccParser.TreeOf(_given, tokens, work.Cancellation) is List<int> bisons)
        {
            return new ParseTree(_given, tokens, bisons) { MayHaveRivals = true };
        }

        EarleyChart chart = Chart(tokens, ChartPurpose.Trees);
        List<IReadOnlyList<int>> trees = chart.Root is null
            ? []
            : [.. new EarleyForest(chart, work.Cancellation).Trees().Take(2)];
        return trees.Count == 0 ? null : new ParseTree(_given, tokens, trees[0]) { MayHaveRivals = trees.Count > 1 };
    }

    private AdaptivePredictor Predictor(bool guesses) => new(grammar.Cache, guesses, work.Cancellation);

    private FastParser Run(AdaptivePredictor predictor, TokenList tokens) => new(grammar, predictor, tokens, work);

    private ParseTree TreeOf(IReadOnlyList<int> labels, TokenList tokens) => new(grammar.Grammar, tokens, labels);

    private EarleyChart Chart(TokenList tokens, ChartPurpose purpose) =>
        EarleyChart.Parse(DottedRules.Of(_given, work.Cancellation), tokens, purpose, work);
}
