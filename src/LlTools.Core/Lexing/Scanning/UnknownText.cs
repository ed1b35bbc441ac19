using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>Says how far text that is no token runs, and why it is none.</summary>
internal sealed class UnknownText(Lexer lexer, Matcher matcher, ModeStack modes)
{
    private const int LongestBrokenString = 1000;

    private readonly string _text = matcher.Text;

    /// <summary>It runs as far as a token seemed to, and on through a word, up to a letter that is a token.</summary>
    public int EndOf(int start, RuleMatch match)
    {
        if (match.End > start || start == _text.Length)
        {
            return match.End;
        }

        int end = match.Reached;
        if (end > start && _text[start] is '"' or '\'' && ClosingQuote(_text[start], end) is int close)
        {
            return close + 1;
        }

        if (end == start)
        {
            lexer.Dfa.ReadColumn(_text, ref end);
        }

        for (
            int after = end;
            end < _text.Length && char.IsLetterOrDigit(_text[end - 1]) && char.IsLetterOrDigit(_text[end]);
            end = after
        )
        {
            DfaState next = lexer.Dfa.Next(lexer.StartOf(modes.Mode), lexer.Dfa.ReadColumn(_text, ref after));
            if (next is { Stops: false, Rule: not DfaState.None })
            {
                break;
            }
        }

        return end;
    }

    public ScanFailure Explain(Token unknown, RuleMatch match)
    {
        if (match.IsUnclosed)
        {
            string? detail = lexer.Rules[match.Rule].Nesting is Nesting nesting
                ? $"Each {Prose.Quote(nesting.Open)} needs its own {Prose.Quote(nesting.Close)}."
                : null;
            return new ScanFailure(FailureKind.Unclosed, lexer.Results[match.Rule], match.Reached, detail);
        }

        if (match.Rule != DfaState.None)
        {
            return PopsTooFar(match.Rule) ? new ScanFailure(FailureKind.UnmatchedPop) : ScanFailure.NoRule;
        }

        // A closing bracket is often a token only in the mode that its opening bracket enters.
        List<int> elsewhere = [.. RulesInOtherModes(_text[unknown.Start..unknown.End])];
        if (elsewhere.Count > 0)
        {
            return new ScanFailure(elsewhere.Exists(PopsTooFar) ? FailureKind.UnmatchedPop : FailureKind.OtherMode);
        }

        return match.Pursued == DfaState.None
            ? ScanFailure.NoRule
            : new ScanFailure(FailureKind.NoRule, lexer.Results[match.Pursued], match.Reached);
    }

    private bool PopsTooFar(int rule) => lexer.After(rule, modes) is null;

    private IEnumerable<int> RulesInOtherModes(string spelling) =>
        from mode in Enumerable.Range(0, lexer.ModeCount)
        where mode != modes.Mode
        let match = new Matcher(lexer.Dfa, spelling, false, default).Longest(lexer.StartOf(mode), 0)
        where match.Rule != DfaState.None && match.End == spelling.Length
        select match.Rule;

    // After a bad escape, the rest of a string is still a string. Reading it as tokens would turn every later quote
    // around.
    private int? ClosingQuote(char quote, int from)
    {
        int stop = Math.Min(_text.Length, from + LongestBrokenString);
        for (int at = from; at < stop && _text[at] is not ('\n' or '\r'); at += _text[at] == '\\' ? 2 : 1)
        {
            if (_text[at] == quote)
            {
                return at;
            }
        }

        return null;
    }
}
