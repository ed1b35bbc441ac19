using System.Runtime.CompilerServices;
using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>
/// The subset construction, done only for the states that inputs reach. When the cache is full, all edges are cleared.
/// A state that a scanner holds stays valid, so the answers never depend on the cache.
/// </summary>
internal sealed class LazyDfa
{
    /// <summary>In words of 8 bytes.</summary>
    public const int UsualCapacity = 6_000_000;

    private const int WordsPerState = 24;
    private const int MostOutcomesTried = 16;

    private readonly int _capacity;
    private readonly EpsilonClosure _closure;
    private readonly bool[]?[] _readsClass;
    private readonly DfaState[] _stops;
    private readonly bool[] _isLineBreak;
    private readonly Dictionary<Subset, DfaState> _states = [];

    // Most moves repeat an earlier one, such as the loop of a name, whose closure can be far larger than its seeds.
    private readonly Dictionary<Subset, DfaState> _statesBySeeds = [];
    private readonly List<DfaState> _linked = [];
    private readonly List<NfaThread> _seeds = [];
    private readonly DfaState?[] _startsOfRules;
    private readonly Dictionary<CharSet, bool[]> _members = [];

    // Where the next character alone does not tell the outcome of a test that matters. It names no rule.
    private readonly DfaState _undecided = new(Subset.Empty, 0);
    private long _size;
    private long _threadsTried;
    private long _threadsMoved;

    public LazyDfa(IReadOnlyList<TokenRule> rules, CancellationToken cancellation, int capacity = UsualCapacity)
    {
        (Nfa, _capacity) = (new Nfa(rules), capacity);
        CharSet[] breaks =
            Nfa.Tests.Count > 0 || rules.Any(rule => rule.StopsAtLineBreak)
                ? [CharSet.Single('\n'), CharSet.Single('\r')]
                : [];
        Partition = new CharPartition(
            Nfa.States.Select(state => state.Set).OfType<CharSet>().Concat(breaks),
            cancellation
        );
        AsciiColumns = [.. Enumerable.Range(0, 128).Select(Partition.ClassOf)];
        _isLineBreak = MembersOf(breaks.Length > 0 ? breaks[0].Union(breaks[1]) : CharSet.Of([]));
        _closure = new EpsilonClosure(Nfa);
        _readsClass = new bool[]?[Nfa.States.Count];
        _startsOfRules = new DfaState?[Nfa.Rules.Count];
        _stops =
        [
            .. Enumerable
                .Range(DfaState.None, Nfa.Rules.Count + 1)
                .Select(rule => new DfaState(Subset.Empty, 0) { Rule = rule }),
        ];
    }

    public Nfa Nfa { get; }

    public CharPartition Partition { get; }

    /// <summary>The class of each ASCII character, so that most text needs no search.</summary>
    public int[] AsciiColumns { get; }

    /// <summary>The steps that building has taken so far.</summary>
    public long Work => _closure.Work + _threadsMoved + (_threadsTried / 16);

    /// <summary>The class of the character at an offset, which moves past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ReadColumn(string text, ref int offset)
    {
        char c = text[offset];
        if (c < 128)
        {
            offset++;
            return AsciiColumns[c];
        }

        int codePoint = Characters.CodePointAt(text, offset);
        offset += codePoint > char.MaxValue ? 2 : 1;
        return Partition.ClassOf(codePoint);
    }

    /// <summary>The state in which these rules compete. They must be in rising order.</summary>
    public DfaState Start(IEnumerable<int> rules, bool keepsAllThreads = false)
    {
        lock (_states)
        {
            _seeds.Clear();
            foreach (int rule in rules)
            {
                _seeds.Add(new NfaThread(Nfa.Rules[rule].Start, Nfa.Rules[rule].FollowsDotNet, null));
            }

            return StateAfter(new Subset(_seeds.ToArray(), [], IsStart: true, keepsAllThreads));
        }
    }

    public DfaState Start(int rule) => _startsOfRules[rule] ??= Start([rule]);

    /// <summary>The same start state, from which no thread is ever dropped for being one too many.</summary>
    public DfaState KeepingAllThreads(DfaState start) =>
        Start(start.Subset.Threads.Select(RuleOf).Distinct(), keepsAllThreads: true);

    /// <summary>From a state with a test, this also stops where only making that test can tell how to go on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DfaState Next(DfaState state, int column) => state.Next[column] ?? AddMove(state, column);

    /// <summary>The state that stands for this one once the outcome of its test is known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DfaState Branch(DfaState state, bool holds) =>
        (holds ? state.IfHolds : state.IfFails) ?? AddBranch(state, holds);

    /// <summary>The rule with \z that accepts if the input ends in this state.</summary>
    /// <remarks>The end is not used up by matching it, so a rule may look for it more than once.</remarks>
    public int RuleAtEnd(DfaState state, Func<DfaState, DfaState> makeTests)
    {
        int rule = DfaState.None;
        int column = Partition.ClassOf(CharSet.MaxCodePoint + 1);
        for (int steps = Nfa.States.Count; steps > 0 && Next(state, column) is { Stops: false } next; steps--)
        {
            next = makeTests(next);
            rule = next.Rule == DfaState.None ? rule : next.Rule;
            if (next == state)
            {
                break;
            }

            state = next;
        }

        return rule;
    }

    /// <summary>
    /// Exact only where some rule cares, since line breaks may otherwise share a class with other characters.
    /// </summary>
    public bool IsLineBreak(int column) => _isLineBreak[column];

    /// <summary>A start state with its anchors decided, for any place but the start of the text.</summary>
    public DfaState AfterAnchors(DfaState state, bool isLineStart)
    {
        while (state.Test != DfaState.None && Nfa.Tests[state.Test].Kind is var kind and <= TestKind.LineStart)
        {
            state = Branch(state, isLineStart && kind == TestKind.LineStart);
        }

        return state;
    }

    public DfaState AsIfTestsHold(DfaState state)
    {
        while (state.Test != DfaState.None)
        {
            state = Branch(state, holds: true);
        }

        return state;
    }

    public int RuleOf(NfaThread thread) => Nfa.States[thread.State].Rule;

    /// <summary>Whether a thread of the state waits inside a call that a recursive rule made of itself.</summary>
    public static bool IsInRecursion(DfaState state) =>
        Array.Exists(state.Subset.Threads, thread => thread.Frame?.Caller is not null);

    private DfaState AddMove(DfaState state, int column)
    {
        lock (_states)
        {
            DfaState next = state.Test == DfaState.None ? Move(state, column) : MoveAcrossTests(state, column);
            List(state);
            Volatile.Write(ref state.Next[column], next);
            return next;
        }
    }

    private DfaState AddBranch(DfaState state, bool holds)
    {
        lock (_states)
        {
            Subset subset = state.Subset;
            NfaTest test = Nfa.Tests[state.Test];

            // A delimited rule has been matched apart from the DFA, which goes on without it.
            DfaState next = StateAfter(
                test.Kind == TestKind.Delimited
                    ? subset with
                    {
                        Threads = Array.FindAll(subset.Threads, thread => !IsEndedBy(test.Rule, RuleOf(thread))),
                    }
                    : subset with
                    {
                        Outcomes = [.. subset.Outcomes, holds ? state.Test : ~state.Test],
                    }
            );
            List(state);
            Thread.MemoryBarrier();
            return holds ? state.IfHolds = next : state.IfFails = next;
        }
    }

    // The opening of a nested comment also ends other skips, or a line comment that starts alike would win by its
    // length.
    private bool IsEndedBy(int delimited, int rule) =>
        rule == delimited
        || (Nfa.Tokens[delimited].Nesting is not null && Nfa.Tokens[rule] is { Result: Token.Skip, Nesting: null });

    private DfaState Move(DfaState state, int column)
    {
        _seeds.Clear();
        NfaThread[] threads = state.Subset.Threads;
        _threadsTried += threads.Length;
        foreach (NfaThread thread in threads)
        {
            bool[]? reads = _readsClass[thread.State] ?? ClassesRead(thread.State);
            if (reads is not null && reads[column] && !(_isLineBreak[column] && StopsAtLineBreak(state, thread)))
            {
                _seeds.Add(thread with { State = Nfa.States[thread.State].Next });
            }
        }

        _threadsMoved += _seeds.Count;
        return _seeds.Count == 0
            ? _stops[state.Rule + 1]
            : StateAfter(new Subset(_seeds.ToArray(), [], IsStart: false, state.Subset.KeepsAllThreads));
    }

    // Most tests are decided by the next character, or do not change where it leads. The edge then skips them.
    private DfaState MoveAcrossTests(DfaState state, int column)
    {
        DfaState? agreed = null;
        int tried = 0;
        for (Stack<DfaState> pending = new([state]); pending.Count > 0; )
        {
            DfaState branch = pending.Pop();
            if (branch.Test == DfaState.None)
            {
                DfaState next = Next(branch, column);
                agreed = agreed is null || agreed == next ? next : _undecided;
                continue;
            }

            NfaTest test = Nfa.Tests[branch.Test];
            bool? holds = OutcomeBefore(column, test);
            if (test.Kind == TestKind.Delimited || (holds is null && ++tried > MostOutcomesTried))
            {
                return _undecided;
            }

            foreach (bool outcome in holds is bool known ? [known] : (bool[])[true, false])
            {
                pending.Push(Branch(branch, outcome));
            }
        }

        return agreed!;
    }

    private bool? OutcomeBefore(int column, NfaTest test)
    {
        if (test.Kind != TestKind.Lookahead || Start(test.Rule) is not { Test: DfaState.None } start)
        {
            return null;
        }

        DfaState next = Next(start, column);
        bool matches = start.Rule != DfaState.None || next is { Test: DfaState.None, Rule: not DfaState.None };
        return matches || next.Stops ? matches != test.IsNegative : null;
    }

    private bool StopsAtLineBreak(DfaState state, NfaThread thread)
    {
        int rule = RuleOf(thread);
        return rule < Nfa.Tokens.Count
            && Nfa.Tokens[rule].StopsAtLineBreak
            && (state.Subset.IsStart || Array.Exists(state.Subset.Threads, Accepts));

        bool Accepts(NfaThread other) => RuleOf(other) == rule && Nfa.States[other.State].Kind == NfaKind.Accept;
    }

    private bool[]? ClassesRead(int state)
    {
        if (Nfa.States[state].Set is not CharSet set)
        {
            return null;
        }

        return _readsClass[state] = _members.TryGetValue(set, out bool[]? known)
            ? known
            : _members[set] = MembersOf(set);
    }

    private bool[] MembersOf(CharSet set)
    {
        bool[] members = new bool[Partition.Count];
        Array.ForEach(Partition.ClassesOf(set), column => members[column] = true);
        return members;
    }

    private DfaState StateAfter(Subset seeds)
    {
        if (_statesBySeeds.TryGetValue(seeds, out DfaState? state))
        {
            return state;
        }

        if (_size > _capacity)
        {
            Clear();
        }

        Subset subset = _closure.Of(seeds);
        int test = FirstTest(subset);

        // Once all its tests are made, a state is the same however they came out.
        subset = test == DfaState.None ? subset with { Outcomes = [] } : subset;
        if (!_states.TryGetValue(subset, out state))
        {
            _states[subset] = state = NewState(subset, test);
            _size += WordsPerState + Partition.Count + (2 * subset.Threads.Length);
        }

        _size += (WordsPerState / 2) + (2 * seeds.Threads.Length);
        return _statesBySeeds[seeds] = state;
    }

    private int FirstTest(Subset subset)
    {
        int first = DfaState.None;
        foreach (NfaThread thread in Nfa.Tests.Count == 0 ? [] : subset.Threads)
        {
            NfaState state = Nfa.States[thread.State];
            if (state.Kind == NfaKind.Test && (first < 0 || Nfa.Tests[state.Other].Kind < Nfa.Tests[first].Kind))
            {
                first = state.Other;
            }
        }

        return first;
    }

    private DfaState NewState(Subset subset, int test)
    {
        NfaThread[] threads = subset.Threads;
        (int accepted, bool overflows) = (DfaState.None, false);
        for (int i = threads.Length - 1; i >= 0; i--)
        {
            (int rule, NfaKind kind, _, _, _) = Nfa.States[threads[i].State];
            bool isIgnored = subset.IsStart && rule < Nfa.Tokens.Count && Nfa.Tokens[rule].IgnoresEmptyMatch;
            accepted = kind == NfaKind.Accept && !isIgnored ? rule : accepted;
            overflows |= threads[i].State == Nfa.Rules[rule].Overflow;
        }

        return new DfaState(subset, Partition.Count)
        {
            Rule = accepted,
            Pursued =
                threads.Length > 0 && RuleOf(threads[0]) == RuleOf(threads[^1]) ? RuleOf(threads[0]) : DfaState.None,
            Test = test,
            Overflows = overflows,
        };
    }

    private void List(DfaState state)
    {
        if (!state.IsListed)
        {
            state.IsListed = true;
            _linked.Add(state);
        }
    }

    private void Clear()
    {
        foreach (DfaState state in _linked)
        {
            Array.Clear(state.Next, 0, state.Next.Length);
            (state.IfHolds, state.IfFails, state.IsListed) = (null, null, false);
        }

        _linked.Clear();
        _states.Clear();
        _statesBySeeds.Clear();
        _size = 0;
    }
}
