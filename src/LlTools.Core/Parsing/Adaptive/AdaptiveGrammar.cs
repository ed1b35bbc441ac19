using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;
using LlTools.Transforms;

namespace LlTools.Parsing;

/// <summary>
/// Any grammar, made ready for adaptive prediction. It is kept with the grammar, and so is its cache.
/// </summary>
internal sealed class AdaptiveGrammar : ITopDownGrammar
{
    internal AdaptiveGrammar(
        Grammar given,
        CancellationToken cancellation,
        int capacity = PredictionCache.UsualCapacity
    )
    {
        Given = given;
        Grammar = TopDownForm.Of(given, cancellation);
        var derivability = Derivability.Of(Grammar);
        var first = FirstSets.Of(Grammar, cancellation);
        var follow = FollowSets.Of(Grammar, cancellation);
        int count = Grammar.NonterminalCount;
        var rules = new RuntimeGrammar
        {
            End = Grammar.End,
            Pushes = ParseTable.PushesOf(Grammar),
            Rules = new int[count][],
            Nullable = new bool[count],
            First = new ulong[count][],
            Follow = new ulong[count][],
            ChoicesAtEnd = new int[count],
            IsAmbiguousAtEnd = new bool[count],
        };
        for (int n = 0; n < count; n++)
        {
            Production[] usable = Array.FindAll(Grammar.InOrderOfPreference(n), derivability.IsProductive);
            rules.Rules[n] = Array.ConvertAll(usable, production => production.Index);
            (rules.Nullable[n], rules.First[n], rules.Follow[n]) = (
                derivability.IsNullable(n),
                first[n].Words,
                follow[n].Words
            );
        }

        EndChoices.Fill(Grammar, rules);
        Cache = new PredictionCache(rules, capacity);
    }

    /// <summary>The grammar that the user gave, in which trees are told.</summary>
    public Grammar Given { get; }

    public Grammar Grammar { get; }

    public PredictionCache Cache { get; }

    public int[][] Pushes => Cache.Grammar.Pushes;

    public FusedTable Fused => Cache.Fused;

    public TokenContexts Contexts => ViableTerminals.ContextsOf(Grammar);

    public static AdaptiveGrammar Of(Grammar grammar, CancellationToken cancellation) =>
        grammar.Cached(g => new AdaptiveGrammar(g, cancellation));

    /// <summary>
    /// For input that is text. The lexer takes about as long to build, so another thread does that meanwhile.
    /// </summary>
    public static AdaptiveGrammar WithLexer(Grammar grammar, CancellationToken cancellation) =>
        grammar.Cached(g =>
        {
            Task<Lexer> lexer = Task.Run(() => Lexer.Of(g, cancellation), CancellationToken.None);
            var adaptive = new AdaptiveGrammar(g, cancellation);
            lexer.GetAwaiter().GetResult();
            return adaptive;
        });

    public IPredictor NewPredictor(CancellationToken cancellation) =>
        new AdaptivePredictor(Cache, guesses: false, cancellation);

    public ParserSimulator NewSimulator(CancellationToken cancellation) => new AdaptiveSimulator(this, cancellation);
}
