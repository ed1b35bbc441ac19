using LlTools.Grammars;

namespace LlTools.Rendering;

/// <summary>A file that a report was asked for but could not read. Leaving it out would make a broken batch look clean.</summary>
internal sealed record UnreadableGrammar(string Path, GrammarException Fault)
{
    public override string ToString() => Fault.Line > 0 ? Fault.Message : $"{Path}: {Fault.Message}";
}
