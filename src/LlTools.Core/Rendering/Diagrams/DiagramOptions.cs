namespace LlTools.Rendering;

public enum DiagramKind
{
    Railroad,
    Transition,
    Tree,
}

public enum DiagramFormat
{
    Svg,
    Dot,
    Mermaid,
}
