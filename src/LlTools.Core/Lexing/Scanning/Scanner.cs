using System.Runtime.CompilerServices;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>
/// Cuts one text into tokens. Three loops do that, each for what the one before it cannot: <see cref="RunningScan"/> for
/// a run of tokens, <see cref="Quick"/> for one that needs no backing up, and the <see cref="Matcher"/> for any.
/// </summary>
internal sealed class Scanner : ITokenReader
{
    // A run that is shorter than this does not repay its start, so the next tokens are read one by one.
    private const int ShortestRun = 3;
    private const int TokensBetweenRuns = 16;

    private readonly Lexer _lexer;
    private readonly string _text;
    private readonly CancellationToken _cancellation;
    private readonly Matcher _matcher;
    private readonly Action<Token, ScanFailure> _onFailure;
    private readonly int[] _asciiColumns;
    private readonly bool _isContextual;
    private int _tokensUntilRun;

    public Scanner(Lexer lexer, string text, Action<Token, ScanFailure> onFailure, CancellationToken cancellation)
    {
        (_lexer, _text, _onFailure, _cancellation) = (lexer, text, onFailure, cancellation);
        _matcher = new Matcher(lexer.Dfa, text, lexer.Grammar.Lexicon.IgnoreCase, cancellation);
        (_asciiColumns, _isContextual) = (lexer.Dfa.AsciiColumns, lexer.Grammar.Lexicon.IsContextual);
    }

    public ScanState Start => new(0, ModeStack.Initial);

    /// <summary>Hears the span of each match that is skipped. The fastest loop is then not used.</summary>
    public Action<int, int>? OnSkip { get; init; }

    [MethodImpl(Jit.Optimize)]
    public int Read(Token[] block, ref ScanState state)
    {
        RunningTable? table = OnSkip is null
            ? _lexer.RunningTableFor(state.Offset == 0 ? _text.Length : 0, _cancellation)
            : null;
        int count = 0;
        while (count < block.Length)
        {
            if (
                table is not null
                && --_tokensUntilRun < 0
                && state.Modes.Mode == 0
                && state.Offset >= _matcher.MemoUntil
            )
            {
                int before = count;
                (count, int offset) = RunningScan.Run(table, _lexer.Dfa.Partition, _text, state.Offset, block, count);
                if (offset > state.Offset)
                {
                    (state.Offset, state.IdleMatches, state.IdlePushes) = (offset, 0, 0);
                    state.LastEnd = count > before ? block[count - 1].End : state.LastEnd;
                }

                _tokensUntilRun = count - before < ShortestRun ? TokensBetweenRuns : 0;
            }

            if (count < block.Length && (block[count++] = Next(ref state, null)).Terminal == _lexer.Grammar.End)
            {
                break;
            }
        }

        return count;
    }

    [MethodImpl(Jit.Optimize)]
    public Token Next(ref ScanState state, TokenContext? context)
    {
        context = _isContextual ? context : null;
        while (state.Offset < _text.Length)
        {
            int start = state.Offset;
            int rule = Quick(_lexer.Start(state.Modes.Mode, context), start, out int end);
            int terminal;
            if (rule != DfaState.None && !_lexer.HasActions[rule])
            {
                (terminal, state.Offset, state.IdleMatches, state.IdlePushes) = (_lexer.Results[rule], end, 0, 0);
            }
            else
            {
                terminal = Careful(ref state, context, new RuleMatch(rule, end, end));
            }

            if (terminal != Token.Skip)
            {
                return new Token(terminal, start, state.LastEnd = state.Offset);
            }

            OnSkip?.Invoke(start, state.Offset);
        }

        return new Token(_lexer.Grammar.End, state.LastEnd, state.LastEnd);
    }

    /// <summary>The rule that matches at an offset, if the DFA dies right after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Quick(DfaState state, int at, out int end)
    {
        (string text, int[] columns) = (_text, _asciiColumns);
        end = at;
        if (at < _matcher.MemoUntil)
        {
            return DfaState.None;
        }

        state = _matcher.AfterAnchors(state, at);
        DfaState?[] edges = state.Next;
        while ((uint)at < (uint)text.Length)
        {
            char c = text[at];
            int after = at + 1;
            DfaState? next = c < 128 ? edges[columns[c]] : null;

            // Most characters stay in their state. Asking that first lets the processor run ahead.
            if (next != state)
            {
                if (next is null)
                {
                    (next, after) = Step(state, at);
                }

                if (next.Stops)
                {
                    end = at;
                    return next.Rule;
                }

                (state, edges) = (next, next.Next);
            }

            at = after;
        }

        return DfaState.None;
    }

    private (DfaState Next, int After) Step(DfaState state, int at)
    {
        _cancellation.ThrowIfCancellationRequested();
        return (_lexer.Dfa.Next(state, _lexer.Dfa.ReadColumn(_text, ref at)), at);
    }

    // One token or skipped stretch, with all that "more" rules put before it.
    private int Careful(ref ScanState state, TokenContext? context, RuleMatch match)
    {
        for (int first = state.Offset; ; match = new RuleMatch(DfaState.None, 0, 0))
        {
            int start = state.Offset;
            match = match.Rule == DfaState.None ? Match(state.Modes.Mode, context, start) : match;
            ModeStack? after = match is { Rule: DfaState.None } or { IsUnclosed: true }
                ? null
                : _lexer.After(match.Rule, state.Modes);
            if (after is null || !Advances(ref state, match.End > start, after))
            {
                var unknown = new UnknownText(_lexer, _matcher, state.Modes);
                var token = new Token(Token.Unknown(_lexer.Grammar), first, unknown.EndOf(start, match));
                _onFailure(
                    token,
                    start > first ? new ScanFailure(FailureKind.Unfinished) : unknown.Explain(token, match)
                );
                (state.Offset, state.IdleMatches, state.IdlePushes) = (token.End, 0, 0);
                return token.Terminal;
            }

            (state.Offset, state.Modes) = (match.End, after);
            if (_lexer.Rules[match.Rule].Source is not { IsMore: true })
            {
                return _lexer.Results[match.Rule];
            }
        }
    }

    // Where nothing matches that the parser can take, all rules compete, so that the error can name what is there. A
    // string that breaks off is better named than what else could be made of its quote.
    private RuleMatch Match(int mode, TokenContext? context, int start)
    {
        RuleMatch wanted = _matcher.Longest(_lexer.Start(mode, context), start);
        if (wanted.Rule != DfaState.None || context is null)
        {
            return wanted;
        }

        RuleMatch any = _matcher.Longest(_lexer.Start(mode, null), start);
        bool isBroken = wanted.Pursued != DfaState.None && HasPattern(wanted.Pursued) && wanted.Reached > start + 1;
        return isBroken && (any.Rule == DfaState.None || HasPattern(any.Rule) || any.End < wanted.Reached)
            ? wanted
            : any;

        bool HasPattern(int rule) => _lexer.Rules[rule].Pattern.FixedText() is null;
    }

    // More empty matches than there are modes go in a circle, unless they lower the stack.
    private bool Advances(ref ScanState state, bool hasRead, ModeStack after)
    {
        int pushes = state.IdlePushes + after.Depth - state.Modes.Depth;
        (state.IdleMatches, state.IdlePushes) = hasRead || pushes < 0 ? (0, 0) : (state.IdleMatches + 1, pushes);
        return state.IdleMatches <= 2 * _lexer.ModeCount;
    }
}
