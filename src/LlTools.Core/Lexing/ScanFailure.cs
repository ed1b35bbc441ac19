namespace LlTools.Lexing;

internal enum FailureKind
{
    /// <summary>No rule of the present mode matches.</summary>
    NoRule,

    /// <summary>The text is a token that pops, and nothing was pushed.</summary>
    UnmatchedPop,

    /// <summary>A "more" rule began a token, and no rule ends it.</summary>
    Unfinished,

    /// <summary>The text is a token, but not in the present mode.</summary>
    OtherMode,

    /// <summary>An opening delimiter has no closing one.</summary>
    Unclosed,

    /// <summary>A line is indented less than its block, and unlike every block around that.</summary>
    WrongDedent,

    /// <summary>Which block a line is in depends on the width of a tab.</summary>
    MixedTabs,
}

/// <summary>Why some text is no token.</summary>
/// <param name="Kind">The cause.</param>
/// <param name="Begun">What the only rule that could have matched yields, if there was only one.</param>
/// <param name="Reached">The offset at which that rule broke off, or at which an unclosed opening ends.</param>
/// <param name="Detail">More about the cause, as a sentence.</param>
internal sealed record ScanFailure(FailureKind Kind, int? Begun = null, int Reached = 0, string? Detail = null)
{
    public static ScanFailure NoRule { get; } = new(FailureKind.NoRule);

    /// <summary>Whether the mistake is the same whatever the parser expected.</summary>
    public bool SaysAll => Kind is FailureKind.Unclosed or FailureKind.WrongDedent or FailureKind.MixedTabs;
}
