using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>
/// Matches the rules that no DFA can: delimiters that nest, and a closing that repeats a part of the opening. An
/// opening that is never closed takes the rest of the text, as an error, so that no text is searched twice.
/// </summary>
internal sealed class DelimiterMatcher(Matcher matcher, LazyDfa dfa, bool ignoreCase)
{
    private readonly string _text = matcher.Text;
    private readonly List<int> _captureStarts = [];
    private readonly List<int> _captureEnds = [];
    private (int Start, int Length)? _capture;

    public bool HasCapture => _capture is not null;

    public RuleMatch Match(int rule, int from)
    {
        if (dfa.Nfa.Tokens[rule].Nesting is Nesting nesting)
        {
            return Nested(rule, nesting, from);
        }

        (DelimitedRules[] ways, bool isLazy) = dfa.Nfa.Delimited[rule];
        RuleMatch best = new(DfaState.None, from, from);
        for (int i = 0; i < ways.Length && !IsFinal(best, isLazy); i++)
        {
            best = Better(best, rule, ways[i], from, isLazy);
        }

        return best;
    }

    /// <summary>Where the captured text ends if it stands at an offset, or null.</summary>
    public int? EndOfCapture(int at)
    {
        (int start, int length) = _capture!.Value;
        int same = 0;
        while (same < length && at + same < _text.Length && AreAlike(_text[start + same], _text[at + same]))
        {
            same++;
        }

        matcher.Waste(same);
        matcher.HasReachedEnd |= matcher.IsPartial && same < length && at + same == _text.Length;
        return same == length ? at + length : null;
    }

    // A lazy pattern ends where .NET's first success does. Any other takes its longest match.
    private static bool IsFinal(RuleMatch best, bool isLazy) =>
        best.IsUnclosed || (isLazy && best.Rule != DfaState.None);

    // The longest opening first, which is .NET's order.
    private RuleMatch Better(RuleMatch best, int rule, DelimitedRules way, int from, bool isLazy)
    {
        if (way.Captured < 0)
        {
            return Better(best, rule, way, from, from);
        }

        matcher.ListEnds(way.Before, from, _captureStarts);
        for (int i = _captureStarts.Count - 1; i >= 0 && !IsFinal(best, isLazy); i--)
        {
            matcher.ListEnds(way.Captured, _captureStarts[i], _captureEnds);
            for (int j = _captureEnds.Count - 1; j >= 0 && !IsFinal(best, isLazy); j--)
            {
                best = Better(best, rule, way, _captureStarts[i], _captureEnds[j]);
            }
        }

        return best;
    }

    private RuleMatch Better(RuleMatch best, int rule, DelimitedRules way, int captureStart, int captureEnd)
    {
        _capture = (captureStart, captureEnd - captureStart);
        RuleMatch match = Rest(way, captureEnd);
        _capture = null;
        matcher.Waste(1 + (match.IsUnclosed ? 0 : Math.Max(0, match.Reached - match.End)));
        return match.Rule != DfaState.None && (match with { Rule = rule }).Beats(best)
            ? match with
            {
                Rule = rule,
            }
            : best;
    }

    private RuleMatch Rest(DelimitedRules way, int from)
    {
        RuleMatch body = matcher.Longest(dfa.Start(way.Body), from);
        if (way.After < 0)
        {
            return body;
        }

        if (body.Rule != DfaState.None)
        {
            return body with { End = matcher.Longest(dfa.Start(way.After), EndOfCapture(body.End)!.Value).End };
        }

        bool isUnclosed =
            body.Reached == _text.Length && way.SpansLines && from + way.OpeningAfterGroup <= _text.Length;
        return isUnclosed
            ? new RuleMatch(way.Body, _text.Length, from + way.OpeningAfterGroup, IsUnclosed: true)
            : body;
    }

    [MethodImpl(Jit.Optimize)]
    private RuleMatch Nested(int rule, Nesting nesting, int from)
    {
        (string open, string close) = (nesting.Open, nesting.Close);
        int at = from + open.Length;
        for (int depth = 1; at < _text.Length; )
        {
            (bool opens, bool closes) = (Sees(open, at), Sees(close, at));
            if (closes && !(opens && open.Length > close.Length))
            {
                at += close.Length;
                if (--depth == 0)
                {
                    return new RuleMatch(rule, at, at);
                }
            }
            else
            {
                (depth, at) = opens ? (depth + 1, at + open.Length) : (depth, at + 1);
            }
        }

        matcher.HasReachedEnd |= matcher.IsPartial;
        return new RuleMatch(rule, _text.Length, from + open.Length, IsUnclosed: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Sees(string delimiter, int at)
    {
        int same = 0;
        while (same < delimiter.Length && at + same < _text.Length && AreAlike(delimiter[same], _text[at + same]))
        {
            same++;
        }

        return same == delimiter.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreAlike(char a, char b) =>
        a == b || (ignoreCase && char.ToLowerInvariant(a) == char.ToLowerInvariant(b));
}
