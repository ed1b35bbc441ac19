using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>The scanner's fast loops, over a <see cref="RunningTable"/>.</summary>
internal static class RunningScan
{
    /// <summary>
    /// Writes tokens up to the start of one that needs care: the last, one that must back up, or unknown text. Every
    /// character writes a token, and only the end of one moves on to the next slot.
    /// </summary>
    /// <returns>The new number of tokens in the block, and the offset after them.</returns>
    [MethodImpl(Jit.Optimize)]
    public static unsafe (int Count, int Offset) Run(
        RunningTable table,
        int firstState,
        string text,
        int offset,
        Token[] block,
        int count,
        int most
    )
    {
        fixed (char* input = text)
        fixed (
            int* moves = table.Moves,
                columns = table.AsciiColumns
        )
        fixed (byte* flags = table.Flags)
        fixed (Token* first = block)
        {
            Token* token = first + count;
            (nint state, int start, int at) = (firstState, offset, offset);

            // A character ends at most one token, so this many cannot overrun the block.
            for (
                int stop;
                state != RunningTable.Dead && (stop = at + (int)Math.Min(text.Length - at, first + most - token)) > at;

            )
            {
                for (char c; at < stop && (c = input[at]) < 128 && state != RunningTable.Dead; at++)
                {
                    nint move = state + columns[c];
                    int flag = flags[move];
                    *token = new Token(moves[state], start, at);
                    token += flag & RunningTable.Emits;
                    start += (at - start) & -(flag >> 1);
                    state = moves[move];
                }

                if (at < stop && state != RunningTable.Dead)
                {
                    nint move = state + 1 + table.Partition.ClassOf(Characters.CodePointAt(text, at));
                    *token = new Token(moves[state], start, at);
                    token += flags[move] & RunningTable.Emits;
                    start = flags[move] == 0 ? start : at;
                    state = moves[move];
                    at += char.IsSurrogatePair(text, at) ? 2 : 1;
                }
            }

            return ((int)(token - first), start);
        }
    }

    /// <summary>
    /// The next token after whatever is skipped. If it needs care, it has no text and starts where that does.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Token One(RunningTable table, string text, int offset)
    {
        fixed (char* input = text)
        fixed (
            int* moves = &table.Moves[0],
                columns = &table.AsciiColumns[0]
        )
        fixed (byte* flags = &table.Flags[0])
        {
            (nint state, int start) = (table.StartAt(text, offset), offset);
            for (int at = offset; at < text.Length && state != RunningTable.Dead; at++)
            {
                char c = input[at];
                nint move =
                    state + (c < 128 ? columns[c] : 1 + table.Partition.ClassOf(Characters.CodePointAt(text, at)));
                int flag = flags[move];
                if ((flag & RunningTable.Emits) != 0)
                {
                    return new Token(moves[state], start, at);
                }

                start += (at - start) & -(flag >> 1);
                state = moves[move];
                if (c >= Surrogates.First && char.IsSurrogatePair(text, at))
                {
                    at++;
                }
            }

            return new Token(Token.Skip, start, start);
        }
    }
}
