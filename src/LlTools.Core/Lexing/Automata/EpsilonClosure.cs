using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>
/// Follows threads as far as they get without reading. A rule with a lazy quantifier keeps its threads in order of
/// preference and drops those behind one that accepts, so it ends where a backtracking matcher would.
/// </summary>
/// <remarks>
/// In '/*' (COMMENT | .)*? '*/' any '/*' may be plain text, so a thread stays behind at every level and deep nesting
/// takes quadratic time. Only the preferred threads are kept, and the rule's overflow state stands in for the rest. If
/// a kept thread accepts, it drops the overflow as it would have dropped them, and the match is exact.
/// </remarks>
internal sealed class EpsilonClosure(Nfa nfa)
{
    private const int PreferredThreads = 24;

    private readonly Stack<NfaThread> _pending = new();
    private readonly List<NfaThread> _closure = [];
    private readonly int[] _seenInRound = new int[2 * nfa.States.Count];
    private HashSet<NfaThread>? _seenInCalls;
    private int _round;

    // For the present rule.
    private bool _dropsYielding;
    private int _yieldingKept;

    /// <summary>How many threads have been followed.</summary>
    public long Work { get; private set; }

    /// <summary>The seeds are grouped by rule, and so is the closure.</summary>
    public Subset Of(Subset seeds)
    {
        _round++;
        _closure.Clear();
        _pending.Clear();
        _seenInCalls = null;
        NfaThread[] threads = seeds.Threads;
        for (int next = 0; next < threads.Length; )
        {
            int rule = nfa.States[threads[next].State].Rule;
            int from = _closure.Count;
            (_dropsYielding, _yieldingKept) = (false, 0);
            for (; next < threads.Length && nfa.States[threads[next].State].Rule == rule; next++)
            {
                Follow(threads[next], seeds);
            }

            if (!nfa.Rules[rule].IsLazy && _closure.Count - from > 1)
            {
                _closure.Sort(from, _closure.Count - from, ByState.Instance);
            }
        }

        return seeds with
        {
            Threads = _closure.ToArray(),
        };
    }

    private void Follow(NfaThread seed, Subset seeds)
    {
        _pending.Push(seed);
        while (_pending.Count > 0)
        {
            NfaThread thread = _pending.Pop();
            if (thread.State < 0 || (_dropsYielding && thread.Yields) || !IsNew(thread))
            {
                continue;
            }

            Work++;
            NfaState state = nfa.States[thread.State];
            switch (state.Kind)
            {
                case NfaKind.Fork or NfaKind.LazyFork:
                    // In ANTLR only a thread that has passed a lazy quantifier gives way.
                    bool yields = thread.Yields || state.Kind == NfaKind.LazyFork;
                    _pending.Push(new NfaThread(state.Other, yields, thread.Frame));
                    _pending.Push(new NfaThread(state.Next, yields, thread.Frame));
                    break;
                case NfaKind.Call:
                    _pending.Push(new NfaThread(state.Other, thread.Yields, new CallFrame(state.Next, thread.Frame)));
                    break;
                case NfaKind.Return:
                    _pending.Push(new NfaThread(thread.Frame!.ReturnTo, thread.Yields, thread.Frame.Caller));
                    break;
                case NfaKind.Test when Array.IndexOf(seeds.Outcomes, state.Other) >= 0:
                    _pending.Push(thread with { State = state.Next });
                    break;
                case NfaKind.Test when Array.IndexOf(seeds.Outcomes, ~state.Other) >= 0:
                    break;
                default:
                    Keep(thread, state, seeds.KeepsAllThreads);
                    break;
            }
        }
    }

    private void Keep(NfaThread thread, NfaState state, bool keepsAll)
    {
        int overflow = nfa.Rules[state.Rule].Overflow;
        if (overflow >= 0 && !keepsAll && thread.Yields && ++_yieldingKept > PreferredThreads)
        {
            thread = new NfaThread(overflow, Yields: true, null);
        }

        _closure.Add(thread);
        _dropsYielding |= state.Kind == NfaKind.Accept || thread.State == overflow;
    }

    private bool IsNew(NfaThread thread)
    {
        if (thread.Frame is not null)
        {
            return (_seenInCalls ??= []).Count < Limits.LexerThreads
                ? _seenInCalls.Add(thread)
                : throw Limits.Exceeded(
                    "A recursive lexer rule",
                    Limits.LexerThreads,
                    "ways to read one text",
                    "See that its delimiters balance, or let the rule take an opening delimiter in one way only."
                );
        }

        ref int round = ref _seenInRound[(2 * thread.State) + (thread.Yields ? 1 : 0)];
        bool isNew = round != _round;
        round = _round;
        return isNew;
    }

    private sealed class ByState : IComparer<NfaThread>
    {
        public static ByState Instance { get; } = new();

        public int Compare(NfaThread x, NfaThread y) =>
            x.State != y.State ? x.State - y.State : x.GetHashCode().CompareTo(y.GetHashCode());
    }
}
