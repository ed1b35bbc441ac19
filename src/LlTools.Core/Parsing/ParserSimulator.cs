using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>What a parser may have on its stack right after a match.</summary>
/// <param name="Tops">The upper parts among which it has not chosen yet. An LL(1) parser has none.</param>
/// <param name="Stack">What lies below them all.</param>
internal readonly record struct Configuration(StackSet? Tops, ParserStack? Stack)
{
    public bool Equals(Configuration other) => Tops == other.Tops && ParserStack.AreEqual(Stack, other.Stack);

    public override int GetHashCode() => unchecked(((Tops?.Id ?? 0) * 31) + (Stack?.Hash ?? 0));
}

/// <summary>Asks what the parser could do with a token, without doing it.</summary>
internal abstract class ParserSimulator(Grammar grammar, CancellationToken cancellation)
{
    private readonly Derivability _derivability = Derivability.Of(grammar);

    /// <summary>The work done so far, in moves of an LL(1) parser, for searches that have a bound.</summary>
    public long Steps { get; protected set; }

    protected Grammar Grammar { get; } = grammar;

    protected FirstSets First { get; } = FirstSets.OfProductive(grammar, cancellation);

    public virtual Configuration Start(ParserStack? stack) => new(null, stack);

    /// <summary>Goes on until the terminal is matched. For the end of input, until the parser has accepted.</summary>
    public abstract bool TryShift(Configuration before, int terminal, out Configuration after);

    /// <summary>
    /// Exactly the tokens that the parser can take. The row of the symbol on top at the error would be wrong both
    /// ways: it has all of FOLLOW, and lacks what has just vanished.
    /// </summary>
    public TerminalSet Expected(Configuration configuration)
    {
        var expected = new TerminalSet(Grammar);
        foreach (int terminal in Candidates(configuration).Where(terminal => TryShift(configuration, terminal, out _)))
        {
            expected.Add(terminal);
        }

        return expected;
    }

    /// <summary>The error at a token that the parser cannot take in a configuration.</summary>
    public SyntaxError ErrorAt(ParserInput input, Token token, Configuration configuration, TerminalSet expected) =>
        new(
            input,
            token,
            expected,
            rules: ExpectedRules
                .Of(input.Grammar)
                ?.Describe(Grammar, NextSymbols(configuration), expected, input.Grammar)
        );

    /// <summary>The terminals worth trying: FIRST of the stack, and the end of input.</summary>
    public IEnumerable<int> Candidates(Configuration configuration) => CandidateSet(configuration).Members();

    public TerminalSet CandidateSet(Configuration configuration)
    {
        var candidates = new TerminalSet(Grammar);
        candidates.Add(Grammar.End);
        foreach ((Symbol symbol, _) in NextSymbols(configuration))
        {
            Steps++;
            First.AddTo(candidates, symbol);
        }

        return candidates;
    }

    /// <summary>The symbols of the upper parts that can come next.</summary>
    protected virtual IEnumerable<Symbol> NextOfTops(Configuration configuration) => [];

    private IEnumerable<(Symbol Symbol, int Owner)> NextSymbols(Configuration configuration)
    {
        foreach (Symbol symbol in NextOfTops(configuration))
        {
            yield return (symbol, -1);
        }

        bool goesOn = configuration.Tops?.CanVanish ?? true;
        for (ParserStack? stack = configuration.Stack; goesOn && stack is not null; stack = stack.Rest)
        {
            yield return (stack.Top, stack.Owner);
            goesOn = _derivability.IsNullable(stack.Top);
        }
    }
}
