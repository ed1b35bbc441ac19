using LlTools.Grammars;

namespace LlTools.Analysis;

/// <summary>A row of Get-FirstSet.</summary>
public sealed class FirstSet : IHasGrammar
{
    private readonly Grammar _grammar;

    internal FirstSet(Grammar grammar, string symbol, SymbolSet first, bool nullable) =>
        (_grammar, Symbol, First, Nullable) = (grammar, symbol, first, nullable);

    public string Grammar => _grammar.Name;

    public string Symbol { get; }

    public SymbolSet First { get; }

    public bool Nullable { get; }

    Grammar IHasGrammar.Owner => _grammar;

    public override string ToString() => $"FIRST({Symbol}) = {First}";

    internal static FirstSet Of(Grammar grammar, Symbol[] symbols, CancellationToken cancellation)
    {
        bool nullable = Derivability.Of(grammar).IsNullable(symbols);
        SymbolSet first = FirstSets.Of(grammar, cancellation).OfSequence(symbols).ToNames(grammar, nullable);
        return new FirstSet(grammar, new SymbolSequence(Array.ConvertAll(symbols, grammar.Names.Of)).ToString(), first, nullable);
    }
}
