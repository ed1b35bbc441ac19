namespace LlTools.Lexing;

/// <summary>
/// The DFA with its restarts folded in: where a token ends, the move goes straight into the next token. The scanner then
/// needs no branch at a token's end, which a processor would mostly guess wrong. A state is the offset of its row: first
/// the terminal that ends there, then a move for each character class.
/// </summary>
internal sealed class RunningTable
{
    /// <summary>The move for all that the table leaves out: backing up, tests, changes of mode, and unknown text.</summary>
    public const int Dead = 0;

    /// <summary>A token or skipped text ends before this character.</summary>
    public const int Ends = 2;

    /// <summary>What ends is a token.</summary>
    public const int Emits = 1;

    private const int MostCells = 2_000_000;
    private const int MostStates = 20_000;
    private const int MostWork = 10_000_000;

    public RunningTable(Lexer lexer, CancellationToken cancellation)
    {
        LazyDfa dfa = lexer.Dfa;
        Start = dfa.Partition.Count + 1;
        AsciiColumns = Array.ConvertAll(dfa.AsciiColumns, column => column + 1);
        var numbering = new StateNumbering(
            dfa,
            lexer.Start(0, null),
            Math.Min(MostStates, MostCells / Start),
            MostWork,
            cancellation
        );
        Moves = new int[(numbering.States.Count + 1) * Start];
        Flags = new byte[Moves.Length];
        for (int i = 0; i < numbering.Explored; i++)
        {
            int row = (i + 1) * Start;
            DfaState[] targets = [.. Enumerable.Range(0, Start - 1).Select(c => dfa.Next(numbering.States[i], c))];

            // A lookahead can make the rule depend on the next character, and the row has room for the likeliest.
            int rule = Likeliest(targets);
            bool isPlain = i > 0 && rule != DfaState.None && !lexer.HasActions[rule];
            Moves[row] = isPlain ? lexer.Results[rule] : 0;
            for (int column = 1; column < Start; column++)
            {
                DfaState next = targets[column - 1];
                bool ends = isPlain && next.Stops && next.Rule == rule;
                Moves[row + column] = ends ? Moves[Start + column] : numbering.NumberOf(next) * Start;
                Flags[row + column] = (byte)(
                    !ends ? 0
                    : Moves[row] == Token.Skip ? Ends
                    : Ends | Emits
                );
            }
        }
    }

    public int Start { get; }

    public int[] AsciiColumns { get; }

    public int[] Moves { get; }

    public byte[] Flags { get; }

    private static int Likeliest(DfaState[] targets)
    {
        // Boyer and Moore's vote finds a majority in one pass, and any rule is right if there is none.
        (int rule, int lead) = (DfaState.None, 0);
        foreach (DfaState target in targets)
        {
            if (target is { Stops: true, Rule: not DfaState.None })
            {
                rule = lead == 0 ? target.Rule : rule;
                lead += target.Rule == rule ? 1 : -1;
            }
        }

        return rule;
    }
}
