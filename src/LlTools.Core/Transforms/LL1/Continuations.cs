using LlTools.Analysis;
using LlTools.Grammars;

namespace LlTools.Transforms;

/// <summary>
/// The terminals with which a nonterminal may go on where it could also end: FIRST(A) if A is nullable, and those of
/// each symbol that can end a body. A FIRST/FOLLOW conflict arises in the body where one of them can also come next.
/// </summary>
internal static class Continuations
{
    public static TerminalSet[] Of(Grammar grammar, CancellationToken cancellation)
    {
        var derivability = Derivability.Of(grammar);
        var first = FirstSets.Of(grammar, cancellation);
        TerminalSet[] sets = SetPropagation.EmptySets(grammar);
        var endsIn = new Digraph(grammar.NonterminalCount);
        foreach (Production production in grammar.Productions)
        {
            for (int i = production.Right.Length - 1; i >= 0 && production.Right[i].IsNonterminal; i--)
            {
                endsIn.Add(production.Left, production.Right[i].Index);
                if (!derivability.IsNullable(production.Right[i]))
                {
                    break;
                }
            }
        }

        foreach (int nullable in Enumerable.Range(0, sets.Length).Where(derivability.IsNullable))
        {
            sets[nullable].UnionWith(first[nullable]);
        }

        SetPropagation.Solve(sets, endsIn, cancellation);
        return sets;
    }
}
