using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>The best match at a place.</summary>
/// <param name="Rule">What matched, or <see cref="DfaState.None"/>.</param>
/// <param name="End">Where the match ends.</param>
/// <param name="Reached">How far some rule was alive. For an unclosed match, where its opening ends.</param>
/// <param name="Pursued">The only rule that was alive there, or <see cref="DfaState.None"/>.</param>
/// <param name="IsUnclosed">
/// Whether the rule's opening delimiter has no closing one, so that it takes all the rest.
/// </param>
internal readonly record struct RuleMatch(
    int Rule,
    int End,
    int Reached,
    int Pursued = DfaState.None,
    bool IsUnclosed = false
)
{
    public bool Beats(RuleMatch other) =>
        Rule != DfaState.None
        && !other.IsUnclosed
        && (IsUnclosed || other.Rule == DfaState.None || End > other.End || (End == other.End && Rule < other.Rule));
}

/// <summary>
/// Finds the longest match in one text, with backing up and every test made. Remembering dead ends (Reps, 1998) keeps
/// it linear on a*b|a over aaaa…, and remembering outcomes does the same for lookaheads.
/// </summary>
internal sealed class Matcher(LazyDfa dfa, string text, bool ignoreCase, CancellationToken cancellation)
{
    // Backing up further than this starts the memo, which holds one position in so many.
    private const int MemoSpacing = 32;

    private Dictionary<Milestone, bool>? _leadsToMatch;
    private DelimiterMatcher? _delimiters;
    private long _wasted;

    public string Text => text;

    /// <summary>Whether more text may follow, so that its end is no dead end.</summary>
    public bool IsPartial { get; init; }

    /// <summary>Set once a match could have come out otherwise if the text were longer.</summary>
    public bool HasReachedEnd { get; set; }

    /// <summary>Before this offset a scan may run into a dead end that only <see cref="Longest"/> knows of.</summary>
    public int MemoUntil { get; private set; }

    private DelimiterMatcher Delimiters => _delimiters ??= new DelimiterMatcher(this, dfa, ignoreCase);

    private bool HasCapture => _delimiters is { HasCapture: true };

    private Dictionary<Milestone, bool> LeadsToMatch => _leadsToMatch ??= [];

    [MethodImpl(Jit.Optimize)]
    public RuleMatch Longest(DfaState start, int from)
    {
        RuleMatch best = new(DfaState.None, from, from);
        List<Milestone>? trail = null;

        // A dead end under one captured text is none under another.
        bool remembers = !HasCapture;
        (DfaState state, int at) = (start, from);
        while (true)
        {
            if (state.Test != DfaState.None)
            {
                state = MakeTests(state, from, at, ref best, ref trail);
            }

            if (state.Rule != DfaState.None)
            {
                bool isBeaten = best.End >= at && !new RuleMatch(state.Rule, at, at).Beats(best);
                (best, trail) = (isBeaten ? best : new RuleMatch(state.Rule, at, at), null);
            }

            int after = at;
            if (at == text.Length || dfa.Next(state, dfa.ReadColumn(text, ref after)) is not { Stops: false } next)
            {
                break;
            }

            bool isMilestone = (uint)after / MemoSpacing != (uint)at / MemoSpacing;
            (state, at) = (next, after);
            if (isMilestone && IsDeadEnd(state, at, remembers && best.Rule != DfaState.None, ref trail))
            {
                break;
            }
        }

        if (at == text.Length && NoteEnd(state))
        {
            return best with { Reached = at };
        }

        if (state.Overflows)
        {
            return Longest(dfa.KeepingAllThreads(start), from);
        }

        if (at == text.Length && !best.IsUnclosed && RuleAtEnd(state) is int last and not DfaState.None)
        {
            return new RuleMatch(last, at, at);
        }

        if (at - best.End > MemoSpacing && best.Rule != DfaState.None)
        {
            Remember(trail, leadsToMatch: false);
            MemoUntil = Math.Max(MemoUntil, at);
            Waste(LazyDfa.IsInRecursion(state) ? at - best.End : 0);
        }

        return best.IsUnclosed ? best : best with { Reached = at, Pursued = at > from ? state.Pursued : DfaState.None };
    }

    /// <summary>Lists every offset at which a rule that starts at another can end, in rising order.</summary>
    [MethodImpl(Jit.Optimize)]
    public void ListEnds(int rule, int from, List<int> ends)
    {
        ends.Clear();
        int at = from;
        for (DfaState state = dfa.Start(rule); !state.Stops; state = dfa.Next(state, dfa.ReadColumn(text, ref at)))
        {
            state = MakeTests(state, at);
            if (state.Rule != DfaState.None)
            {
                ends.Add(at);
            }

            if (at == text.Length)
            {
                NoteEnd(state);
                break;
            }
        }
    }

    /// <summary>Counts characters that were read in vain, where no memo can keep them from being read again.</summary>
    public void Waste(int characters)
    {
        if ((_wasted += characters) > Limits.RereadAtOnce + ((long)Limits.RereadPerCharacter * text.Length))
        {
            throw Limits.Exceeded(
                "The search for closing delimiters",
                Limits.RereadPerCharacter,
                "passes over the input",
                "Too many are opened and never closed."
            );
        }
    }

    private bool NoteEnd(DfaState state) =>
        HasReachedEnd |=
            IsPartial
            && Array.Exists(state.Subset.Threads, thread => dfa.Nfa.States[thread.State].Kind != NfaKind.Accept);

    private int RuleAtEnd(DfaState state) =>
        dfa.RuleAtEnd(MakeTests(state, text.Length), next => MakeTests(next, text.Length));

    private bool IsDeadEnd(DfaState state, int at, bool remembers, ref List<Milestone>? trail)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!remembers || state.Rule != DfaState.None || state.Overflows)
        {
            return false;
        }

        if (LeadsToMatch.TryGetValue(new(state.Subset, at), out bool leads) && !leads)
        {
            return true;
        }

        (trail ??= []).Add(new(state.Subset, at));
        return false;
    }

    private void Remember(List<Milestone>? trail, bool leadsToMatch) =>
        trail?.ForEach(milestone => LeadsToMatch[milestone] = leadsToMatch);

    private DfaState MakeTests(DfaState state, int at)
    {
        while (state.Test != DfaState.None)
        {
            state = dfa.Branch(state, Holds(dfa.Nfa.Tests[state.Test], at));
        }

        return state;
    }

    private DfaState MakeTests(DfaState state, int from, int at, ref RuleMatch best, ref List<Milestone>? trail)
    {
        while (state.Test != DfaState.None)
        {
            NfaTest test = dfa.Nfa.Tests[state.Test];
            if (test.Kind == TestKind.Delimited)
            {
                RuleMatch match = Delimiters.Match(test.Rule, from);
                (best, trail) = (match.Beats(best) ? match : best, null);
            }

            state = dfa.Branch(state, Holds(test, at));
        }

        return state;
    }

    private bool Holds(NfaTest test, int at) =>
        test.Kind switch
        {
            TestKind.TextStart => at == 0,
            TestKind.LineStart => at == 0
                || text[at - 1] == '\n'
                || (text[at - 1] == '\r' && (at == text.Length || text[at] != '\n')),
            TestKind.Lookahead => Matches(test.Rule, at) != test.IsNegative,
            TestKind.Backreference => (Delimiters.EndOfCapture(at) is int end && Matches(test.Rule, end))
                != test.IsNegative,
            _ => false,
        };

    [MethodImpl(Jit.Optimize)]
    private bool Matches(int rule, int from)
    {
        List<Milestone>? trail = null;
        DfaState state = MakeTests(dfa.Start(rule), from);
        bool matches = state.Rule != DfaState.None;
        int at = from;
        while (!matches)
        {
            if (at == text.Length)
            {
                matches = RuleAtEnd(state) != DfaState.None;
                trail = NoteEnd(state) ? null : trail;
                break;
            }

            int before = at;
            if ((state = dfa.Next(state, dfa.ReadColumn(text, ref at))).Stops)
            {
                break;
            }

            state = MakeTests(state, at);
            matches = state.Rule != DfaState.None;
            if (!matches && at / MemoSpacing != before / MemoSpacing && at - from > MemoSpacing)
            {
                cancellation.ThrowIfCancellationRequested();
                if (HasCapture)
                {
                    Waste(MemoSpacing);
                }
                else if (LeadsToMatch.TryGetValue(new(state.Subset, at), out matches))
                {
                    break;
                }
                else
                {
                    (trail ??= []).Add(new(state.Subset, at));
                }
            }
        }

        Remember(trail, matches);
        return matches;
    }

    private sealed record Milestone(Subset State, int Offset);
}
