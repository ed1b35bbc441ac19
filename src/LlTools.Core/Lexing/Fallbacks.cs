using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>The soft keywords of %fallback, by the index of a terminal.</summary>
internal sealed class Fallbacks
{
    private readonly int[]?[] _targets;

    private Fallbacks(Grammar grammar)
    {
        _targets = new int[]?[Token.Unknown(grammar) + 1];
        foreach (Fallback fallback in grammar.Lexicon.Fallbacks)
        {
            foreach (int keyword in fallback.Keywords.Select(grammar.IndexOf))
            {
                _targets[keyword] = [.. _targets[keyword] ?? [], grammar.IndexOf(fallback.Token)];
            }
        }
    }

    /// <summary>Null for a grammar that has none.</summary>
    public static Fallbacks? Of(Grammar grammar) =>
        grammar.Lexicon.Fallbacks.Count == 0 ? null : grammar.Cached(g => new Fallbacks(g));

    public bool IsSoft(int terminal) => _targets[terminal] is not null;

    /// <summary>The terminal itself if it will do, and otherwise the first of its fallbacks that will.</summary>
    public int Choose(int terminal, TokenContext? context)
    {
        if (context is null || _targets[terminal] is not int[] targets || context.Has(terminal))
        {
            return terminal;
        }

        foreach (int target in targets)
        {
            if (context.Has(target))
            {
                return target;
            }
        }

        return terminal;
    }
}
