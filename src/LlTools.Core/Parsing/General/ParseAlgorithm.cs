namespace LlTools.Parsing;

/// <summary>The parsers of Invoke-GeneralParse.</summary>
public enum ParseAlgorithm
{
    Earley,
    Cyk,
    Backtracking,
    RecursiveDescent,
}
