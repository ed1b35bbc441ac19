using LlTools.Grammars;

namespace LlTools.Analysis;

/// <summary>A filled cell of an LL(1) table. <c>Chosen</c> is null in a conflict that is not resolved.</summary>
internal readonly record struct TableCell(int Terminal, IReadOnlyList<Production> Productions, Production? Chosen)
{
    public int Nonterminal => Productions[0].Left;

    public bool IsConflict => Productions.Count > 1;
}
