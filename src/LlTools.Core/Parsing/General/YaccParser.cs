using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Transforms;

namespace LlTools.Parsing;

/// <summary>The shift-reduce parser that Bison makes, which says which tree an ambiguous Yacc grammar means.</summary>
internal static class YaccParser
{
    // Around a cycle of the grammar the parser can reduce for ever without reading.
    private const int MostIdleMoves = 100_000;

    /// <summary>Null also for a grammar that has no table of Bison's.</summary>
    public static List<int>? TreeOf(Grammar grammar, TokenList tokens, CancellationToken cancellation) =>
        YaccTable.Of(grammar, cancellation) is YaccTable table
            ? Parse(table, i => tokens[i].Terminal, cancellation)
            : null;

    /// <summary>The tree in preorder, or null if that parser rejects the input or would not end.</summary>
    public static List<int>? Parse(YaccTable table, Func<int, int> terminalAt, CancellationToken cancellation)
    {
        Lr0Automaton automaton = table.Automaton;
        List<int> states = [0];
        List<int> postorder = [];
        int position = 0;
        for (long moves = 0; states[^1] != automaton.AcceptingState; moves++)
        {
            cancellation.ThrowIfCancellationRequested();
            int terminal = terminalAt(position);
            if (terminal > table.Given.End || moves > MostIdleMoves + ((long)position * table.Grammar.Size))
            {
                return null;
            }

            LrActions action = table.ConflictAt(states[^1], terminal)?.Taken ?? table.ActionsAt(states[^1], terminal);
            if (action.Shifts)
            {
                states.Add(automaton.Goto(states[^1], Symbol.Terminal(terminal)));
                postorder.Add(TreeLabels.Leaf);
                position += terminal == table.Given.End ? 0 : 1;
            }
            else if (action.Reductions is [Production production])
            {
                states.RemoveRange(states.Count - production.Right.Length, production.Right.Length);
                states.Add(automaton.Goto(states[^1], Symbol.Nonterminal(production.Left)));
                postorder.AddRange(table.IsMidRuleAction(production) ? [] : [production.Index]);
            }
            else
            {
                return null;
            }
        }

        // The last leaf is the $ of S′ → S $.
        postorder.RemoveAt(postorder.Count - 1);
        return [.. TreeLabels.FromPostorder(TreeLabels.AritiesOf(table.Given), postorder).Labels];
    }
}
