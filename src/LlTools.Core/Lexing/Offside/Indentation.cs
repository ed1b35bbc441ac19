namespace LlTools.Lexing;

internal enum LinePhase : byte
{
    /// <summary>The line has no token yet. The first one opens or closes blocks.</summary>
    Starting,

    /// <summary>Likewise, but the line's tabs have had their error.</summary>
    Forgiven,

    /// <summary>The line has no token yet, and recovery has said which block it is in.</summary>
    Placed,
    HasTokens,
}

/// <summary>What the off-side rule knows between two tokens.</summary>
internal record struct Indentation
{
    /// <summary>Null until the first line, for the block that is the whole input.</summary>
    public IndentedBlock? Block;

    public int OpenBrackets;

    public int LineStart;

    public LinePhase Phase;
}

/// <summary>An open block, over those that it is in.</summary>
/// <param name="width">Its indentation, where a tab goes to the next multiple of 8.</param>
/// <param name="length">Its indentation, where a tab is one column.</param>
/// <param name="outer">Null for the whole input.</param>
internal sealed class IndentedBlock(int width, int length, IndentedBlock? outer)
{
    public static IndentedBlock Outermost { get; } = new(0, 0, null);

    public int Width { get; } = width;

    public int Length { get; } = length;

    public IndentedBlock? Outer { get; } = outer;

    /// <summary>A wrong width that has had its error, and now counts as the block's own.</summary>
    public int? Alias { get; init; }

    /// <summary>Whether recovery has taken its INDENT away or closed it early, so that it gets no DEDENT.</summary>
    public bool IsSilent { get; init; }

    /// <summary>Whether recovery made it up for a line that was not indented. The next such line closes it.</summary>
    public bool IsMadeUp { get; init; }

    public IndentedBlock Silenced() =>
        new(Width, Length, Outer)
        {
            Alias = Alias,
            IsMadeUp = IsMadeUp,
            IsSilent = true,
        };

    public IndentedBlock With(int? alias, IndentedBlock? newOuter) =>
        new(Width, Length, newOuter)
        {
            Alias = alias,
            IsMadeUp = IsMadeUp,
            IsSilent = IsSilent,
        };
}
