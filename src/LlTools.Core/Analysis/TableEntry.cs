using LlTools.Grammars;

namespace LlTools.Analysis;

/// <summary>One production in one cell of a table.</summary>
public sealed class TableEntry : IHasTable
{
    private readonly LL1Table _table;
    private readonly TableCell _cell;
    private readonly Production _production;

    private TableEntry(LL1Table table, TableCell cell, Production production) => (_table, _cell, _production) = (table, cell, production);

    public string Grammar => _table.Grammar;

    public string Nonterminal => _production.Head;

    public string Terminal => _table.Owner.NameOfTerminal(_cell.Terminal);

    public string Production => _production.ToString();

    public bool IsConflict => _cell.IsConflict;

    /// <summary>Whether the parser takes this production here.</summary>
    public bool IsChosen => ReferenceEquals(_cell.Chosen, _production);

    Grammar IHasGrammar.Owner => _table.Owner;

    LL1Table IHasTable.Table => _table;

    public override string ToString() => $"[{Nonterminal}, {Terminal}] {Production}";

    internal static IEnumerable<TableEntry> Of(LL1Table table) =>
        from nonterminal in Enumerable.Range(0, table.Owner.NonterminalCount)
        from cell in table.Row(nonterminal)
        from production in cell.Productions
        select new TableEntry(table, cell, production);
}
