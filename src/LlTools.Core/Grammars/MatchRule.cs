namespace LlTools.Grammars;

internal enum ModeAction
{
    Push,
    Pop,
    Goto,
}

/// <summary>A move between lexer modes. A pop has no mode of its own.</summary>
internal readonly record struct ModeChange(ModeAction Action, string Mode = "");

/// <summary>A rule of an ordered lexer, as ANTLR has them and %match writes them.</summary>
/// <param name="Mode">The mode in which it applies.</param>
/// <param name="Pattern">May hold \z for the end of input.</param>
/// <param name="Changes">What a match does to the mode, in order.</param>
internal sealed record MatchRule(string Mode, string Pattern, IReadOnlyList<ModeChange> Changes)
{
    public const string DefaultMode = "DEFAULT_MODE";

    /// <summary>Null if the text is skipped, or is kept for the next token.</summary>
    public Terminal? Token { get; init; }

    /// <summary>Whether the text becomes the start of what the next rule matches.</summary>
    public bool IsMore { get; init; }

    /// <summary>Whether the pattern holds \z.</summary>
    public bool SeesEnd { get; init; }
}
