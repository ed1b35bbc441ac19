namespace LlTools.Lexing;

/// <summary>
/// The DFA with its restarts folded in: where a token ends, the move goes straight into the next token. The scanner
/// then needs no branch at a token's end, which a processor would mostly guess wrong. A state is the offset of its row:
/// first the terminal that ends there, then a move for each character class.
/// </summary>
/// <remarks>
/// Where a rule starts with an anchor, a restart depends on the character before it. All rows then stand twice, and a
/// line break leads into the second half.
/// </remarks>
internal sealed class RunningTable
{
    /// <summary>
    /// The move for all that the table leaves out: backing up, tests, changes of mode, and unknown text.
    /// </summary>
    public const int Dead = 0;

    /// <summary>A token or skipped text ends before this character.</summary>
    public const int Ends = 2;

    /// <summary>What ends is a token.</summary>
    public const int Emits = 1;

    private const int MostStates = 20_000;
    private const int MostWork = 10_000_000;

    private readonly int _half;

    public RunningTable(Lexer lexer, DfaState start, int mostCells, CancellationToken cancellation)
    {
        LazyDfa dfa = lexer.Dfa;
        (Partition, Width) = (dfa.Partition, dfa.Partition.Count + 1);
        AsciiColumns = Array.ConvertAll(dfa.AsciiColumns, column => column + 1);
        (DfaState inLine, DfaState atLine) = (
            dfa.AfterAnchors(start, isLineStart: false),
            dfa.AfterAnchors(start, isLineStart: true)
        );
        var numbering = new StateNumbering(
            dfa,
            [start, inLine, atLine],
            Math.Min(MostStates, mostCells / Width / 2),
            MostWork,
            cancellation
        );
        int size = (numbering.States.Count + 1) * Width;
        _half = inLine == start ? 0 : size;
        (Moves, Flags) = (new int[size + _half], new byte[size + _half]);
        (InLine, AtLine) = (numbering.NumberOf(inLine) * Width, numbering.NumberOf(atLine) * Width);
        for (int i = 0; i < numbering.Explored; i++)
        {
            DfaState state = numbering.States[i];

            // A lookahead can make the rule depend on the next character, and the row has room for the likeliest.
            int rule = state.Subset.IsStart ? DfaState.None : Likeliest(dfa, state);
            rule = rule != DfaState.None && lexer.HasActions[rule] ? DfaState.None : rule;
            int row = (i + 1) * Width;
            Moves[row] = Moves[row + _half] = lexer.ResultOf(rule);
            for (int column = 0; column < Partition.Count; column++)
            {
                DfaState next = dfa.Next(state, column);
                bool ends = rule != DfaState.None && next.Stops && next.Rule == rule;
                int cell = row + 1 + column;
                Flags[cell] = Flags[cell + _half] = (byte)(
                    !ends ? 0
                    : Moves[row] == Token.Skip ? Ends
                    : Ends | Emits
                );

                // Between CR and LF no line starts, so before a line break only the state that asks the anchors is
                // sure.
                bool isBreak = dfa.IsLineBreak(column);
                Moves[cell + _half] = RowOf(ends ? dfa.Next(isBreak ? start : atLine, column) : next, isBreak);
                Moves[cell] = RowOf(ends ? dfa.Next(inLine, column) : next, isBreak);
            }
        }

        int RowOf(DfaState state, bool isAfterBreak) =>
            numbering.NumberOf(state) is int number and > 0 ? (number * Width) + (isAfterBreak ? _half : 0) : Dead;
    }

    private RunningTable(RunningTable like, int cells) =>
        (Partition, Width, AsciiColumns, Moves, Flags) = (
            like.Partition,
            like.Width,
            like.AsciiColumns,
            new int[cells],
            new byte[cells]
        );

    public CharPartition Partition { get; }

    public int[] AsciiColumns { get; }

    public int[] Moves { get; }

    public byte[] Flags { get; }

    private int Width { get; }

    private int InLine { get; }

    private int AtLine { get; }

    /// <summary>
    /// Joins tables into one, in which the end of a token leads into the table that is named for its terminal.
    /// </summary>
    /// <returns>That table, and by terminal the state in which to start after it.</returns>
    public static (RunningTable Table, int[] Starts) Link(List<RunningTable> tables, int[] tableAfter)
    {
        int[] offsets = new int[tables.Count + 1];
        for (int i = 0; i < tables.Count; i++)
        {
            offsets[i + 1] = offsets[i] + tables[i].Moves.Length;
        }

        var linked = new RunningTable(tables[0], offsets[^1]);
        int width = linked.Width;
        for (int i = 0; i < tables.Count; i++)
        {
            (int[] moves, byte[] flags) = (tables[i].Moves, tables[i].Flags);
            flags.CopyTo(linked.Flags, offsets[i]);
            for (int cell = 0; cell < moves.Length; cell++)
            {
                int column = cell % width;
                bool emits = (flags[cell] & Emits) != 0;
                int table = emits ? tableAfter[moves[cell - column]] : i;
                int move = emits ? tables[table].Moves[width + column] : moves[cell];
                linked.Moves[offsets[i] + cell] = column == 0 || move == Dead ? move : offsets[table] + move;
            }
        }

        return (linked, Array.ConvertAll(tableAfter, table => offsets[table] + width));
    }

    /// <summary>The state in which to start at an offset. The first row has its anchors undecided.</summary>
    public int StartAt(string text, int offset) =>
        _half == 0 || offset == 0 || text[offset - 1] == '\r' ? Width
        : text[offset - 1] == '\n' ? AtLine
        : InLine;

    private static int Likeliest(LazyDfa dfa, DfaState state)
    {
        // Boyer and Moore's vote finds a majority in one pass, and any rule is right if there is none.
        (int rule, int lead) = (DfaState.None, 0);
        for (int column = 0; column < dfa.Partition.Count; column++)
        {
            if (dfa.Next(state, column) is { Stops: true, Rule: not DfaState.None } stop)
            {
                rule = lead == 0 ? stop.Rule : rule;
                lead += stop.Rule == rule ? 1 : -1;
            }
        }

        return rule;
    }
}
