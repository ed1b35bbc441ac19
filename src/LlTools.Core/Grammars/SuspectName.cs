namespace LlTools.Grammars;

/// <summary>A name that was read as a terminal, but looks as if it were meant to have a rule.</summary>
internal sealed record SuspectName(string Name, SourcePosition Position, string Message);
