using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>
/// Thompson's construction for a list of token rules. They are its first rules, and the parts that are matched on their
/// own come after them.
/// </summary>
internal sealed class Nfa
{
    private readonly List<(Pattern Pattern, bool IsOrdered)> _patterns = [];
    private readonly Dictionary<NfaTest, int> _testIndexes = [];
    private readonly Dictionary<string, int> _entries = [];
    private RecursiveGroups? _groups;
    private int _work;

    // Whether the present rule must end where .NET's backtracking would.
    private bool _followsDotNet;

    public Nfa(IReadOnlyList<TokenRule> tokens)
    {
        Tokens = tokens;
        _patterns.AddRange(tokens.Select(token => (token.Pattern, token.Source is not null)));
        for (int rule = 0; rule < _patterns.Count; rule++)
        {
            (Pattern pattern, bool isOrdered) = _patterns[rule];
            bool isRegular = pattern.IsRegular;
            if (!isRegular && rule < tokens.Count && OpeningOf(rule) is Pattern opening)
            {
                (_followsDotNet, _groups) = (false, null);
                int start = Build(opening, AddTest(new NfaTest(TestKind.Delimited, rule), Add(NfaKind.Accept)));
                Rules.Add(new NfaRule(start, IsLazy: false, FollowsDotNet: false, Overflow: -1));
            }
            else
            {
                AddRule(pattern, isOrdered, isRegular ? null : new RecursiveGroups(pattern));
            }
        }
    }

    public IReadOnlyList<TokenRule> Tokens { get; }

    public List<NfaRule> Rules { get; } = [];

    public List<NfaState> States { get; } = [];

    public List<NfaTest> Tests { get; } = [];

    /// <summary>By rule, for those that close with a backreference.</summary>
    public Dictionary<int, (DelimitedRules[] Ways, bool IsLazy)> Delimited { get; } = [];

    // Null unless the rule is matched by its delimiters.
    private Pattern? OpeningOf(int rule)
    {
        Pattern pattern = Tokens[rule].Pattern;
        if (Tokens[rule].Nesting is not null)
        {
            Pattern body = ((Pattern.Group)pattern).Body;
            return new Pattern.Sequence([.. body.Children.TakeWhile(part => part is Pattern.OneOf)]);
        }

        if (!DelimitedForm.IsNeededFor(pattern))
        {
            return null;
        }

        List<DelimitedForm> forms = DelimitedForm.Of(pattern)!;
        Delimited[rule] = ([.. forms.Select(RulesOf)], pattern.HasLazyPart());
        return new Pattern.Choice(forms.ConvertAll(form => form.Opening));
    }

    // The body ends where the closing follows, which is a lookahead.
    private DelimitedRules RulesOf(DelimitedForm form)
    {
        Pattern closing = form.After is null
            ? Pattern.Empty
            : new Pattern.Lookahead(new Pattern.Sequence([new Pattern.Backreference(""), form.After]), false);
        return new DelimitedRules(
            AddPart(form.Before),
            AddPart(form.Captured),
            AddPart(new Pattern.Sequence([form.Body, closing])),
            AddPart(form.After)
        )
        {
            SpansLines = form
                .Body.Descendants()
                .Any(part => part is Pattern.Repeat { Max: null } && part.Sets().Any(set => set.Contains('\n'))),
            OpeningAfterGroup = form.Body.Children.TakeWhile(part => part is Pattern.OneOf).Count(),
        };
    }

    private int AddPart(Pattern? pattern)
    {
        if (pattern is null)
        {
            return -1;
        }

        _patterns.Add((pattern, false));
        return _patterns.Count - 1;
    }

    private void AddRule(Pattern pattern, bool isOrdered, RecursiveGroups? groups)
    {
        _groups = groups;
        bool isLazy = pattern.HasLazyPart();
        _followsDotNet = isLazy && !isOrdered;
        _entries.Clear();
        foreach (string name in _groups?.Bodies.Keys.AsEnumerable() ?? [])
        {
            _entries[name] = Add(NfaKind.Fork);
        }

        foreach ((string name, int entry) in _entries.Select(group => (group.Key, group.Value)))
        {
            int body = Build(_groups!.Bodies[name], Add(NfaKind.Return));
            States[entry] = States[entry] with { Next = body };
        }

        int overflow = _entries.Count > 0 && isLazy ? Add(NfaKind.Character, States.Count, set: CharSet.All) : -1;
        int start = Build(pattern, Add(NfaKind.Accept));
        Rules.Add(new NfaRule(start, isLazy, _followsDotNet, overflow));
    }

    private int Add(NfaKind kind, int next = -1, int other = -1, CharSet? set = null)
    {
        States.Add(new NfaState(Rules.Count, kind, next, other, set));
        return States.Count - 1;
    }

    private int AddTest(NfaTest test, int next)
    {
        int index = Numbering.Of(_testIndexes, test);
        if (index == Tests.Count)
        {
            Tests.Add(test);
        }

        return Add(NfaKind.Test, next, index);
    }

    // Counts calls, not states, since repeating an empty group makes none.
    private void Spend()
    {
        if (++_work > Limits.NfaStates)
        {
            throw Limits.Exceeded(
                "The size of the token patterns",
                Limits.NfaStates,
                "parts",
                "Lower the counts in {n,m}."
            );
        }
    }

    // Built back to front: returns the state that matches the pattern and then goes on to next.
    private int Build(Pattern pattern, int next)
    {
        Spend();
        switch (pattern)
        {
            case Pattern.OneOf one:
                return Add(NfaKind.Character, next, set: one.Set);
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
                    rest = Add(NfaKind.Fork, Build(choice.Options[i], next), rest);
                }

                return rest;
            case Pattern.Repeat repeat:
                return BuildRepeat(repeat, next);
            case Pattern.Anchor anchor:
                return AddTest(new NfaTest(anchor.IsLine ? TestKind.LineStart : TestKind.TextStart), next);
            case Pattern.Lookahead lookahead:
                Pattern? after = DelimitedForm.AfterBackreference(lookahead.Body);
                TestKind kind = after is null ? TestKind.Lookahead : TestKind.Backreference;
                return AddTest(new NfaTest(kind, AddPart(after ?? lookahead.Body), lookahead.IsNegative), next);
            default:
                return _groups?.NameOf(pattern) is string name
                    ? Add(NfaKind.Call, next, _entries[name])
                    : Build(((Pattern.Group)pattern).Body, next);
        }
    }

    // .NET leaves a loop after a round that read nothing. So the states that a round passes before it reads are copied,
    // and the copies lead to the exit in place of the next round.
    private int BuildRound(Pattern body, int next, int exit)
    {
        int entry = Build(body, next);
        if (!_followsDotNet || next == exit || !body.MatchesEmpty)
        {
            return entry;
        }

        Dictionary<int, int> copies = new() { [next] = exit };
        List<int> passed = [];
        for (Stack<int> pending = new([entry]); pending.Count > 0; )
        {
            int state = pending.Pop();
            if (States[state].Kind != NfaKind.Character && !copies.ContainsKey(state))
            {
                Spend();
                passed.Add(state);
                copies[state] = Add(NfaKind.Fork);
                pending.Push(States[state].Next);
                pending.Push(States[state].Kind == NfaKind.Test ? next : States[state].Other);
            }
        }

        foreach (int state in passed)
        {
            NfaState original = States[state];
            States[copies[state]] = original with
            {
                Next = CopyOf(original.Next),
                Other = original.Kind == NfaKind.Test ? original.Other : CopyOf(original.Other),
            };
        }

        return CopyOf(entry);

        int CopyOf(int state) => copies.TryGetValue(state, out int copy) ? copy : state;
    }

    private int BuildRepeat(Pattern.Repeat repeat, int exit)
    {
        int start = exit;
        int required = repeat.Min;
        if (repeat.Max is null)
        {
            int loop = Add(NfaKind.Fork);
            int body = BuildRound(repeat.Body, loop, exit);
            Fork(loop, body);
            (start, required) = required > 0 ? (body, required - 1) : (loop, 0);
        }

        for (int i = repeat.Min; i < repeat.Max; i++)
        {
            int body = BuildRound(repeat.Body, start, exit);
            Fork(start = Add(NfaKind.Fork), body);
        }

        for (int i = 0; i < required; i++)
        {
            bool isLastRequired = i == 0 && repeat.Max is not null;
            start = isLastRequired ? BuildRound(repeat.Body, start, exit) : Build(repeat.Body, start);
        }

        return start;

        void Fork(int state, int body) =>
            States[state] = repeat.IsLazy
                ? new(Rules.Count, NfaKind.LazyFork, exit, body)
                : new(Rules.Count, NfaKind.Fork, body, exit);
    }
}
