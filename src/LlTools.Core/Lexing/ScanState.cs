namespace LlTools.Lexing;

/// <summary>
/// All that a scanner knows between two tokens. It is a value, so that recovery can go back to a copy.
/// </summary>
internal record struct ScanState(int Offset, ModeStack Modes)
{
    /// <summary>
    /// The end of input stands right after the last token, so that an error points at a line with something on it.
    /// </summary>
    public int LastEnd;

    /// <summary>The empty matches at this offset that did not lower the stack of modes.</summary>
    public int IdleMatches;

    /// <summary>How far those matches have raised that stack.</summary>
    public int IdlePushes;

    public Indentation Indentation;
}
