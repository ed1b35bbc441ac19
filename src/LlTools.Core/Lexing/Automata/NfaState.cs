namespace LlTools.Lexing;

internal enum NfaKind
{
    /// <summary>Reads a character of its set, and goes to Next.</summary>
    Character,

    /// <summary>Goes to Next and, with less preference, to Other.</summary>
    Fork,

    /// <summary>The fork of a lazy quantifier.</summary>
    LazyFork,

    /// <summary>Goes to Next if the test with the index Other holds.</summary>
    Test,

    /// <summary>Goes to Other, and on its return to Next.</summary>
    Call,
    Return,
    Accept,
}

internal readonly record struct NfaState(int Rule, NfaKind Kind, int Next = -1, int Other = -1, CharSet? Set = null);

/// <summary>A token's rule, or a part of one that is matched on its own, such as the pattern of a lookahead.</summary>
/// <param name="Start">Its first state.</param>
/// <param name="IsLazy">Whether it has a lazy quantifier, so that the order of its threads matters.</param>
/// <param name="FollowsDotNet">Whether all its threads give way to a preferred one that accepts, as in .NET.</param>
/// <param name="Overflow">For a recursive rule, the state that stands in for dropped threads. Otherwise -1.</param>
internal readonly record struct NfaRule(int Start, bool IsLazy, bool FollowsDotNet, int Overflow);

/// <summary>In the order in which a state asks them: the cheapest first.</summary>
internal enum TestKind
{
    TextStart,
    LineStart,

    /// <summary>The rule matches here.</summary>
    Lookahead,

    /// <summary>The captured text stands here, and the rule matches after it.</summary>
    Backreference,

    /// <summary>The rule's opening has been read, and no DFA can match the rest.</summary>
    Delimited,
}

/// <summary>A question about the text that an automaton cannot answer from what it has read.</summary>
internal readonly record struct NfaTest(TestKind Kind, int Rule = -1, bool IsNegative = false);

/// <summary>The rules that match the parts of a <see cref="DelimitedForm"/>, or -1 for a part that it lacks.</summary>
internal readonly record struct DelimitedRules(int Before, int Captured, int Body, int After)
{
    /// <summary>Whether the body can go on over line breaks. Only then is a missing closing surely a mistake.</summary>
    public bool SpansLines { get; init; }

    /// <summary>How many fixed characters of the opening follow the group.</summary>
    public int OpeningAfterGroup { get; init; }
}
