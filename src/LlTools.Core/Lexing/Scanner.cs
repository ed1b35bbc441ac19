using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>Runs the DFA over a text, taking the longest match each time.</summary>
internal sealed class Scanner(Grammar grammar, Dfa dfa, string text) : ITokenReader
{
    // Backing up further than this starts the memo, which holds one position in so many.
    private const int MemoSpacing = 32;
    private const int LongestBrokenString = 1000;

    private readonly HashSet<(int State, int Offset)> _deadEnds = [];
    private readonly List<(int State, int Offset)> _trail = [];
    private int _memoUntil;
    private int _offset;
    private int _lastEnd;

    public int Read(Token[] block)
    {
        int[] table = dfa.Table;
        int[] columns = dfa.AsciiColumns;
        string input = text;
        int start = _offset;
        int count = 0;
        while (count < block.Length && start < input.Length)
        {
            // The common case: run until the DFA dies, and find that the last state accepts.
            int state = dfa.Start;
            int end = start;
            while (start >= _memoUntil && (uint)end < (uint)input.Length)
            {
                char c = input[end];
                int after = end + 1;
                int next = c < 128 ? table[state + columns[c]] : StepWide(state, end, out after);
                if (next == Dfa.Dead)
                {
                    break;
                }

                (state, end) = (next, after);
            }

            int terminal = table[state];
            if (terminal == Dfa.NoMatch)
            {
                (terminal, end) = BackUp(start);
            }

            if (terminal != Dfa.Skip)
            {
                block[count++] = new Token(terminal, start, end);
            }

            start = end;
        }

        _offset = start;
        _lastEnd = count > 0 ? block[count - 1].End : _lastEnd;
        if (count < block.Length)
        {
            // Right after the last token, so that an error points at a line with something on it.
            block[count++] = new Token(grammar.End, _lastEnd, _lastEnd);
        }

        return count;
    }

    private int StepWide(int state, int offset, out int after)
    {
        after = offset;
        return dfa.Step(state, text, ref after);
    }

    // Finds the last accepting state. Remembering dead ends (Reps, 1998) keeps this linear on a*b|a over aaaa….
    private (int Terminal, int End) BackUp(int start)
    {
        (int terminal, int end) = (Dfa.NoMatch, start);
        int state = dfa.Start;
        int reached = start;
        _trail.Clear();
        for (int offset = start; offset < text.Length && (state = dfa.Step(state, text, ref offset)) != Dfa.Dead;)
        {
            bool isMilestone = offset / MemoSpacing != reached / MemoSpacing;
            reached = offset;
            if (dfa.Table[state] != Dfa.NoMatch)
            {
                (terminal, end) = (dfa.Table[state], offset);
                _trail.Clear();
            }
            else if (isMilestone && terminal != Dfa.NoMatch)
            {
                if (_deadEnds.Contains((state, offset)))
                {
                    break;
                }

                _trail.Add((state, offset));
            }
        }

        if (terminal == Dfa.NoMatch)
        {
            return (Token.Unknown(grammar), EndOfUnknown(start, reached));
        }

        if (reached - end > MemoSpacing)
        {
            _deadEnds.UnionWith(_trail);
            _memoUntil = Math.Max(_memoUntil, reached);
        }

        return (terminal, end);
    }

    // Unknown text runs as far as a token seemed to, and on through a word whose letters start none.
    private int EndOfUnknown(int start, int reached)
    {
        int end = reached;
        if (end > start && text[start] is '"' or '\'' && ClosingQuote(text[start], end) is int close)
        {
            return close + 1;
        }

        if (end == start)
        {
            dfa.Step(dfa.Start, text, ref end);
        }

        for (int after = end; end < text.Length && char.IsLetterOrDigit(text[end - 1]) && char.IsLetterOrDigit(text[end]); end = after)
        {
            if (dfa.Step(dfa.Start, text, ref after) != Dfa.Dead)
            {
                break;
            }
        }

        return end;
    }

    // After a bad escape, the rest of a string is still a string. Reading it as tokens would turn every later quote around.
    private int? ClosingQuote(char quote, int from)
    {
        for (int at = from; at < Math.Min(text.Length, from + LongestBrokenString) && text[at] is not ('\n' or '\r'); at += text[at] == '\\' ? 2 : 1)
        {
            if (text[at] == quote)
            {
                return at;
            }
        }

        return null;
    }
}
