namespace LlTools.Rendering;

public enum ReportFormat
{
    Html,
    Markdown,
    Latex,
    Sarif,
}
