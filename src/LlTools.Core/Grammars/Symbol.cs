namespace LlTools.Grammars;

/// <summary>A terminal or a nonterminal of one grammar, by its dense index.</summary>
/// <param name="Code">A terminal's index, or the complement of a nonterminal's.</param>
internal readonly record struct Symbol(int Code)
{
    public bool IsTerminal => Code >= 0;

    public bool IsNonterminal => Code < 0;

    public int Index => Code < 0 ? ~Code : Code;

    public static Symbol Terminal(int index) => new(index);

    public static Symbol Nonterminal(int index) => new(~index);
}
