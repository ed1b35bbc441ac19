using LlTools.Analysis;

namespace LlTools.Parsing;

internal enum PhraseAction
{
    Insert,
    Delete,
    Replace,
    Pop,
}

/// <summary>A handler's answer to an error. Without an action, it only words the message.</summary>
internal sealed record PhraseAnswer(PhraseAction? Action, int? Terminal, string? Message);

internal sealed record RecoveryOptions(RecoveryMode Mode)
{
    public const int UsualMaxErrors = 100;

    public int MaxErrors { get; init; } = UsualMaxErrors;

    public SyncSets? Sync { get; init; }

    public Func<ErrorContext, PhraseAnswer?>? OnError { get; init; }
}
