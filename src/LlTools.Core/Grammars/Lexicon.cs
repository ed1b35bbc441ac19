namespace LlTools.Grammars;

/// <summary>How text becomes tokens. No transform changes it, so a keyword stays reserved after its rule is gone.</summary>
/// <param name="Terminals">Every terminal, used or not. On a tie the earlier pattern wins.</param>
/// <param name="Skips">Patterns of text between tokens: null for white space, empty for nothing.</param>
/// <param name="IgnoreCase">Whether literals and patterns match in either case.</param>
internal sealed record Lexicon(IReadOnlyList<Terminal> Terminals, IReadOnlyList<string>? Skips, bool IgnoreCase);
