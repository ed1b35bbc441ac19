namespace LlTools.Explanation;

/// <summary>Why two productions compete for a token.</summary>
public enum ConflictCause
{
    LeftRecursion,
    CommonPrefix,
    NullableClash,

    /// <summary>Only when a sentence with two trees that part here was found.</summary>
    Ambiguity,
}
