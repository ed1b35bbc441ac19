using System.Runtime.CompilerServices;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>
/// The off-side rule, as Python has it. The scanner gives a NEWLINE for every line break, with the indentation after
/// it. This keeps those that end a logical line, and puts INDENT and DEDENT before a line's first token.
/// </summary>
internal sealed class OffsideReader(
    Scanner scanner,
    OffsideTokens terminals,
    string text,
    bool isContextual,
    bool isPartial,
    Action<Token, ScanFailure> onFailure
) : ITokenReader
{
    private const int TabWidth = 8;

    private readonly TokenContext _nothing = new([]);
    private Token[] _scanned = [];
    private int _next;
    private int _count;

    // No line break comes before the first line, to take its indentation.
    public ScanState Start => scanner.Start with { Offset = text.TakeWhile(IsBlank).Count() };

    [MethodImpl(Jit.Optimize)]
    public int Read(Token[] block, int from, int to, ref ScanState state)
    {
        (int[] nesting, int newline, int end) = (terminals.Nesting, terminals.Newline, terminals.End);
        ref Indentation line = ref state.Indentation;
        int count = from;
        while (count < to)
        {
            if (_next == _count)
            {
                _scanned = _scanned.Length > 0 ? _scanned : new Token[Math.Min(block.Length / 8, text.Length) + 1];
                (_next, _count) = (0, scanner.Read(_scanned, 0, _scanned.Length, ref state));
            }

            Token token = _scanned[_next];
            if (line.Phase == LinePhase.HasTokens && token.Terminal != newline && token.Terminal != end)
            {
                line.OpenBrackets = Math.Max(0, line.OpenBrackets + nesting[token.Terminal]);
                (block[count++], _next) = (token, _next + 1);
            }
            else if (Before(token, ref line) is Token inserted)
            {
                block[count++] = inserted;
            }
            else if (Take(_scanned[_next++], ref line) is Token taken && (block[count++] = taken).Terminal == end)
            {
                break;
            }
        }

        return count;
    }

    // What the parser can take at the start of a line depends on INDENT and DEDENT, and those on whether the line is
    // blank. So a contextual lexer first looks whether all of it can be skipped.
    public Token Next(ref ScanState state, TokenContext? context)
    {
        while (true)
        {
            bool looksOnly = isContextual && context is not null && state.Indentation.Phase != LinePhase.HasTokens;
            ScanState after = state;
            Token token = scanner.Next(ref after, looksOnly ? _nothing : context);
            if (Before(token, ref state.Indentation) is Token inserted)
            {
                return inserted;
            }

            if (!looksOnly || state.Indentation.Phase != LinePhase.HasTokens)
            {
                state = after with { Indentation = state.Indentation };
                if (Take(token, ref state.Indentation) is Token taken)
                {
                    return taken;
                }
            }
        }
    }

    private static bool IsBlank(char c) => c is ' ' or '\t' or '\f';

    /// <summary>The next token that must come before a scanned one, or null once it is that one's turn.</summary>
    private Token? Before(Token token, ref Indentation line)
    {
        if (token.Terminal == terminals.End)
        {
            return line.OpenBrackets > 0 || isPartial ? null : BeforeEnd(token, ref line);
        }

        if (token.Terminal == terminals.Newline || line.Phase == LinePhase.HasTokens)
        {
            return null;
        }

        int? terminal = line.Phase == LinePhase.Placed ? null : Place(token.Start, ref line);
        line.Phase = terminal is null || terminal == terminals.Indent ? LinePhase.HasTokens : line.Phase;
        return terminal is int made ? new Token(made, token.Start, token.Start) : null;
    }

    private Token? Take(Token token, ref Indentation line)
    {
        if (token.Terminal != terminals.Newline)
        {
            line.OpenBrackets = Math.Max(0, line.OpenBrackets + terminals.Nesting[token.Terminal]);
            return token;
        }

        line.LineStart = token.Start + (token.End - token.Start > 1 && text[token.Start + 1] == '\n' ? 2 : 1);
        if (line.Phase != LinePhase.HasTokens || line.OpenBrackets > 0)
        {
            return null;
        }

        line.Phase = LinePhase.Starting;
        return token with { End = line.LineStart };
    }

    private Token? BeforeEnd(Token end, ref Indentation line)
    {
        if (line.Phase == LinePhase.HasTokens)
        {
            line.Phase = LinePhase.Starting;
            return end with { Terminal = terminals.Newline };
        }

        while (line.Block is { Outer: not null } block)
        {
            line.Block = block.Outer;
            if (!block.IsSilent)
            {
                return end with { Terminal = terminals.Dedent };
            }
        }

        return null;
    }

    // One step towards the block that the line is in. Null once it is there.
    private int? Place(int first, ref Indentation line)
    {
        (int width, int length) = Measure(line.LineStart);
        for (IndentedBlock block = line.Block ?? IndentedBlock.Outermost; ; block = line.Block = block.Outer!)
        {
            if (width == block.Alias)
            {
                return null;
            }

            if (width > block.Width || (width == block.Width && !block.IsMadeUp))
            {
                if (line.Phase == LinePhase.Starting && width.CompareTo(block.Width) != length.CompareTo(block.Length))
                {
                    line.Phase = LinePhase.Forgiven;
                    return Fail(first, new ScanFailure(FailureKind.MixedTabs));
                }

                line.Block = width > block.Width ? new IndentedBlock(width, length, block) : block;
                return width > block.Width ? terminals.Indent : null;
            }

            if (width > block.Outer!.Width && width != block.Outer.Alias && !block.IsMadeUp)
            {
                // The line, and any like it, goes on as a part of the nearer block.
                bool staysInside = block.Width - width <= width - block.Outer.Width;
                line.Block = staysInside
                    ? block.With(width, block.Outer)
                    : block.With(block.Alias, block.Outer.With(width, block.Outer.Outer));
                return Fail(first, new ScanFailure(FailureKind.WrongDedent, Detail: Compare(width, block)));
            }

            if (!block.IsSilent)
            {
                line.Block = block.Outer;
                return terminals.Dedent;
            }
        }
    }

    private static string Compare(int width, IndentedBlock block) =>
        $"It is indented by {width}, between blocks that are indented by {block.Outer!.Width} and {block.Width}.";

    private int Fail(int offset, ScanFailure failure)
    {
        var token = new Token(terminals.End + 1, offset, offset);
        onFailure(token, failure);
        return token.Terminal;
    }

    private (int Width, int Length) Measure(int lineStart)
    {
        (int width, int length) = (0, 0);
        for (int at = lineStart; at < text.Length && IsBlank(text[at]); at++)
        {
            (width, length) = text[at] switch
            {
                ' ' => (width + 1, length + 1),
                '\t' => (((width / TabWidth) + 1) * TabWidth, length + 1),
                _ => (0, 0),
            };
        }

        return (width, length);
    }
}
