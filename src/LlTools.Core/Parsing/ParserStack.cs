using LlTools.Grammars;

namespace LlTools.Parsing;

/// <summary>An immutable stack of symbols, so that keeping an earlier state of the parser costs nothing. Null is the bottom, $.</summary>
internal sealed class ParserStack(Symbol top, ParserStack? rest)
{
    public Symbol Top { get; } = top;

    public ParserStack? Rest { get; } = rest;

    public static ParserStack Start(Grammar grammar) => new(Symbol.Nonterminal(grammar.StartIndex), null);

    /// <summary>The symbols from the top down.</summary>
    public static IEnumerable<Symbol> Symbols(ParserStack? stack)
    {
        for (; stack is not null; stack = stack.Rest)
        {
            yield return stack.Top;
        }
    }

    /// <summary>Replaces the top by a body.</summary>
    public ParserStack? Expand(Production production)
    {
        ParserStack? stack = Rest;
        for (int i = production.Right.Length - 1; i >= 0; i--)
        {
            stack = new ParserStack(production.Right[i], stack);
        }

        return stack;
    }
}
