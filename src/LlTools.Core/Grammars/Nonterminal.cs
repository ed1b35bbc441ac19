namespace LlTools.Grammars;

/// <summary>The EBNF construct that a helper nonterminal stands for.</summary>
internal enum HelperKind
{
    None,
    Group,
    Option,
    Repetition,
}

/// <summary>A nonterminal's definition. A helper's children take its place in a source tree.</summary>
internal sealed record Nonterminal(string Name, SourcePosition Position, HelperKind Helper = HelperKind.None)
{
    /// <summary>Whether it is an option or a repetition that takes as little as it can, as ANTLR's *? does.</summary>
    public bool IsLazy { get; init; }

    /// <summary>Whether trees show only its text, and errors its name.</summary>
    public bool IsLeaf { get; init; }

    /// <summary>The author's rule that it is, or was made for.</summary>
    public string Rule { get; init; } = Name;
}
