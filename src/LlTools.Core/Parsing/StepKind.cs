namespace LlTools.Parsing;

public enum StepKind
{
    Expand,
    Match,
    Accept,
    Error,
}
