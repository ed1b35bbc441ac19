using System.Text;
using LlTools.Grammars;

namespace LlTools.Notations;

/// <summary>One grammar text being read, with the caller's wishes and the way to report on it.</summary>
internal sealed record ReadContext(SourceText Source, string Name)
{
    /// <summary>Overrides the start symbol that the text gives.</summary>
    public string? Start { get; init; }

    /// <summary>The encoding that the caller named, which holds for the files that this one refers to.</summary>
    public Encoding? Encoding { get; init; }

    public Action<string>? OnWarning { get; init; }

    public Action<string>? OnVerbose { get; init; }

    public CancellationToken Cancellation { get; init; }

    public List<ReadingNote> Notes { get; } = [];

    public GrammarException Error(int offset, string reason, ErrorId id = ErrorId.GrammarSyntax, int length = 1) => new(id, reason, Source, offset, length);

    public void Warn(int offset, string message)
    {
        Notes.Add(new ReadingNote(Source.Path, Source.PositionOf(offset), message));
        OnWarning?.Invoke(GrammarException.Locate(message, Source, offset));
    }

    /// <summary>Notes a name that has no rule. One warning may sum up several.</summary>
    public void Suspect(int offset, string name, string message) => Notes.Add(new ReadingNote(Source.Path, Source.PositionOf(offset), message, name));
}
