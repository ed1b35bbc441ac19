namespace LlTools.Parsing;

/// <summary>What the predictive parser does after an error.</summary>
public enum RecoveryMode
{
    None,
    Panic,
    Repair,
}
