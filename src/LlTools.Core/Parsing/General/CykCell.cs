using LlTools.Grammars;

namespace LlTools.Parsing;

/// <summary>A row of CYK's trace: one cell of the triangular table.</summary>
public sealed class CykCell : IHasGrammar
{
    private readonly Grammar _grammar;

    private CykCell(CykTable table, int start, int length)
    {
        _grammar = table.Given;
        Start = start + 1;
        Length = length;
        Nonterminals = new SymbolSet([.. table.Grammar.Nonterminals.Where((_, n) => table.Derives(n, start, start + length))]);
    }

    public string Grammar => _grammar.Name;

    /// <summary>The number of the span's first token, from 1.</summary>
    public int Start { get; }

    public int Length { get; }

    public SymbolSet Nonterminals { get; }

    Grammar IHasGrammar.Owner => _grammar;

    public override string ToString() => $"[{Start}, {Length}] {Nonterminals}";

    internal static IEnumerable<CykCell> Of(CykTable table) =>
        from length in Enumerable.Range(1, table.Length)
        from start in Enumerable.Range(0, table.Length - length + 1)
        select new CykCell(table, start, length);
}
