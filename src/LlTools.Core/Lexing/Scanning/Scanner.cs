using System.Runtime.CompilerServices;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>
/// Cuts one text into tokens. <see cref="RunningScan"/> does that as far as it can, and the <see cref="Matcher"/> takes
/// each token at which it stops.
/// </summary>
internal sealed class Scanner(
    Lexer lexer,
    string text,
    Action<Token, ScanFailure> onFailure,
    CancellationToken cancellation,
    bool isPartial = false
) : ITokenReader
{
    // What a token and the space before it count as, until a table is made.
    private const int UsualTokenLength = 8;

    private readonly Matcher _matcher = new(lexer.Dfa, text, lexer.Grammar.Lexicon.IgnoreCase, cancellation)
    {
        IsPartial = isPartial,
    };
    private readonly bool _isContextual = lexer.Grammar.Lexicon.IsContextual;

    public ScanState Start => new(0, ModeStack.Initial);

    public int Read(Token[] block, int from, int to, ref ScanState state)
    {
        int count = from;
        while (count < to && state.Offset < text.Length)
        {
            if (TableAt(ref state, null) is RunningTable table)
            {
                count = Run(table, table.StartAt(text, state.Offset), block, count, to, ref state);
            }

            if (count < to && Careful(ref state, null) is { Terminal: not Token.Skip } token)
            {
                block[count++] = token;
                if (token.Terminal == lexer.Grammar.End)
                {
                    return count;
                }
            }
        }

        if (count < to)
        {
            block[count++] = EndAfter(state);
        }

        return count;
    }

    /// <summary>
    /// Like <see cref="Read"/>, for a contextual lexer that knows the context only of the first token.
    /// </summary>
    public int Guess(Token[] block, int from, int to, ref ScanState state, TokenContext? context, SuccessorTable guide)
    {
        int count = from;
        while (count < to && (block[count++] = Next(ref state, context)).Terminal != lexer.Grammar.End)
        {
            if (guide.Table is not null && state.Offset >= _matcher.MemoUntil)
            {
                count = Run(guide.Table, guide.StartAfter(block[count - 1].Terminal), block, count, to, ref state);
            }

            context = guide.Successors[block[count - 1].Terminal];
        }

        return count;
    }

    [MethodImpl(Jit.Optimize)]
    public Token Next(ref ScanState state, TokenContext? context)
    {
        context = _isContextual ? context : null;
        while (state.Offset < text.Length)
        {
            Token token;
            if (TableAt(ref state, context) is RunningTable table)
            {
                token = RunningScan.One(table, text, state.Offset);
                MoveTo(ref state, token.End);
                if (token.Terminal != Token.Skip)
                {
                    state.LastEnd = token.End;
                    return token;
                }
            }

            if ((token = Careful(ref state, context)).Terminal != Token.Skip)
            {
                return token;
            }
        }

        return EndAfter(state);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MoveTo(ref ScanState state, int offset)
    {
        if (offset > state.Offset)
        {
            (state.Offset, state.IdleMatches, state.IdlePushes) = (offset, 0, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RunningTable? TableAt(ref ScanState state, TokenContext? context) =>
        state.Offset >= _matcher.MemoUntil
            ? lexer.Start(state.Modes.Mode, context).TableFor(UsualTokenLength, cancellation)
            : null;

    private int Run(RunningTable table, int firstState, Token[] block, int from, int to, ref ScanState state)
    {
        (int count, int offset) = RunningScan.Run(table, firstState, text, state.Offset, block, from, to);
        MoveTo(ref state, offset);
        state.LastEnd = count > from ? block[count - 1].End : state.LastEnd;
        return count;
    }

    // One token or skipped stretch, with all that "more" rules put before it.
    private Token Careful(ref ScanState state, TokenContext? context)
    {
        ScanState before = state;
        int first = state.Offset;
        int? terminal = null;
        _matcher.HasReachedEnd = false;
        while (terminal is null)
        {
            int start = state.Offset;
            RuleMatch match = Match(state.Modes.Mode, context, start);
            ModeStack? after = match is { Rule: DfaState.None } or { IsUnclosed: true }
                ? null
                : lexer.After(match.Rule, state.Modes);
            if (after is null || !Advances(ref state, match.End > start, after))
            {
                terminal = Fail(ref state, first, match);
            }
            else
            {
                (state.Offset, state.Modes) = (match.End, after);
                terminal =
                    lexer.HasActions[match.Rule] && lexer.Rules[match.Rule].Source!.IsMore
                        ? null
                        : lexer.Results[match.Rule];
            }
        }

        if (
            isPartial
            && (_matcher.HasReachedEnd || (terminal == Token.Unknown(lexer.Grammar) && state.Offset == text.Length))
        )
        {
            return EndAfter(state = before);
        }

        if (terminal != Token.Skip)
        {
            state.LastEnd = state.Offset;
        }

        return new Token(terminal.Value, first, state.Offset);
    }

    private Token EndAfter(in ScanState state) => new(lexer.Grammar.End, state.LastEnd, state.LastEnd);

    private int Fail(ref ScanState state, int first, RuleMatch match)
    {
        var unknown = new UnknownText(lexer, _matcher, state.Modes);
        var token = new Token(Token.Unknown(lexer.Grammar), first, unknown.EndOf(state.Offset, match));
        onFailure(
            token,
            state.Offset > first ? new ScanFailure(FailureKind.Unfinished) : unknown.Explain(token, match)
        );
        (state.Offset, state.IdleMatches, state.IdlePushes) = (token.End, 0, 0);
        return token.Terminal;
    }

    // Where nothing matches that the parser can take, all rules compete, so that the error can name what is there. A
    // string that breaks off is better named than what else could be made of its quote.
    private RuleMatch Match(int mode, TokenContext? context, int start)
    {
        RuleMatch wanted = _matcher.Longest(lexer.Start(mode, context).State, start);
        if (wanted.Rule != DfaState.None || context is null)
        {
            return wanted;
        }

        RuleMatch any = _matcher.Longest(lexer.StartOf(mode), start);
        bool isBroken = wanted.Pursued != DfaState.None && HasPattern(wanted.Pursued) && wanted.Reached > start + 1;
        return isBroken && (any.Rule == DfaState.None || HasPattern(any.Rule) || any.End < wanted.Reached)
            ? wanted
            : any;

        bool HasPattern(int rule) => lexer.Rules[rule].Pattern.FixedText() is null;
    }

    // More empty matches than there are modes go in a circle, unless they lower the stack.
    private bool Advances(ref ScanState state, bool hasRead, ModeStack after)
    {
        int pushes = state.IdlePushes + after.Depth - state.Modes.Depth;
        (state.IdleMatches, state.IdlePushes) = hasRead || pushes < 0 ? (0, 0) : (state.IdleMatches + 1, pushes);
        return state.IdleMatches <= 2 * lexer.ModeCount;
    }
}
