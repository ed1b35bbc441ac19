namespace LlTools.Analysis;

/// <summary>How a table chooses in a cell that holds several productions.</summary>
public enum ConflictResolution
{
    None,

    /// <summary>The production that consumes the token, if exactly one does.</summary>
    Greedy,

    /// <summary>The earlier production.</summary>
    First,
}
