namespace LlTools.Parsing;

public enum StepKind
{
    Expand,
    Match,
    Accept,
    Error,
    Skip,
    Pop,
    Insert,
    Delete,
    Backtrack,
}
