using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>A state that reads a character of <c>Set</c>, forks (<c>Next</c> before <c>Other</c>), or accepts.</summary>
internal readonly record struct NfaState(int Rule, CharSet? Set, int Next, int Other)
{
    public bool Accepts => Next < 0;
}

/// <summary>Thompson's construction for a list of token rules. A rule's states are numbered together, in rule order.</summary>
internal sealed class Nfa
{
    private int _work;

    public Nfa(IEnumerable<Pattern> rules)
    {
        foreach (Pattern rule in rules)
        {
            IsLazy.Add(false);
            Starts.Add(Build(rule, Add(null, -1)));
        }
    }

    public List<NfaState> States { get; } = [];

    public List<int> Starts { get; } = [];

    /// <summary>By rule: whether it has a lazy quantifier, so that the order of its choices matters.</summary>
    public List<bool> IsLazy { get; } = [];

    private int Add(CharSet? set, int next, int other = -1)
    {
        States.Add(new NfaState(Starts.Count, set, next, other));
        return States.Count - 1;
    }

    // Built back to front: returns the state that matches the pattern and then goes on to next.
    private int Build(Pattern pattern, int next)
    {
        // Counts calls, not states, since repeating an empty group makes none.
        if (++_work > Limits.NfaStates)
        {
            throw Limits.Exceeded("The size of the token patterns", Limits.NfaStates, "parts", "Lower the counts in {n,m}.");
        }

        switch (pattern)
        {
            case Pattern.OneOf one:
                return Add(one.Set, next);
            case Pattern.Sequence sequence:
                for (int i = sequence.Parts.Count - 1; i >= 0; i--)
                {
                    next = Build(sequence.Parts[i], next);
                }

                return next;
            case Pattern.Choice choice:
                int rest = Build(choice.Options[^1], next);
                for (int i = choice.Options.Count - 2; i >= 0; i--)
                {
                    rest = Add(null, Build(choice.Options[i], next), rest);
                }

                return rest;
            default:
                return BuildRepeat((Pattern.Repeat)pattern, next);
        }
    }

    private int BuildRepeat(Pattern.Repeat repeat, int exit)
    {
        IsLazy[^1] |= repeat.IsLazy;
        int start = exit;
        int required = repeat.Min;
        if (repeat.Max is null)
        {
            int loop = Add(null, exit);
            int body = Build(repeat.Body, loop);
            States[loop] = Fork(body);
            (start, required) = required > 0 ? (body, required - 1) : (loop, 0);
        }

        for (int i = repeat.Min; i < repeat.Max; i++)
        {
            States.Add(Fork(Build(repeat.Body, start)));
            start = States.Count - 1;
        }

        for (int i = 0; i < required; i++)
        {
            start = Build(repeat.Body, start);
        }

        return start;

        NfaState Fork(int body) => repeat.IsLazy ? new(Starts.Count, null, exit, body) : new(Starts.Count, null, body, exit);
    }
}
