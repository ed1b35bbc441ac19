namespace LlTools.Lexing;

/// <summary>The lexer's mode, over those that it can pop back to. Immutable, so that a search can keep many.</summary>
internal sealed class ModeStack(int mode, ModeStack? below)
{
    public static ModeStack Initial { get; } = new(0, null);

    public int Mode { get; } = mode;

    public ModeStack? Below { get; } = below;

    public int Depth { get; } = below is null ? 0 : below.Depth + 1;
}
