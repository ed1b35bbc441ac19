namespace LlTools.Explanation;

public enum DiagnosticSeverity
{
    Information,
    Warning,
    Error,
}
