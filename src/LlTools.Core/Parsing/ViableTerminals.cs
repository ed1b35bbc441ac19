using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>
/// A lexer that depends on the parser is told the terminals with which the input can still become a sentence. That set
/// is a fact of the language, so every parser, and every transformed grammar, gets the same tokens.
/// </summary>
internal static class ViableTerminals
{
    public static TokenContexts ContextsOf(Grammar grammar) =>
        grammar.Cached(g =>
        {
            var first = FirstSets.OfProductive(g, CancellationToken.None);
            IEnumerable<int> nonterminals = Enumerable.Range(0, g.NonterminalCount);
            return new TokenContexts(
                [.. nonterminals.Select(n => first[n].Words)],
                [.. nonterminals.Select(n => Derivability.Of(g).IsNullable(n))],
                g.End
            );
        });

    public static SuccessorTable SuccessorsOf(Grammar grammar, Lexer lexer, CancellationToken cancellation) =>
        grammar.Cached(g =>
        {
            (FirstSets first, FollowSets follow) = (FirstSets.Of(g, cancellation), FollowSets.Of(g, cancellation));
            TerminalSet[] sets = [.. Enumerable.Range(0, g.End).Select(_ => new TerminalSet(g))];
            foreach (Production production in g.Productions)
            {
                cancellation.ThrowIfCancellationRequested();
                TerminalSet after = follow[production.Left].Copy();
                foreach (Symbol symbol in Enumerable.Reverse(production.Right))
                {
                    if (symbol.IsTerminal && symbol.Index < g.End)
                    {
                        sets[symbol.Index].UnionWith(after);
                    }

                    if (!Derivability.Of(g).IsNullable(symbol))
                    {
                        after.Clear();
                    }

                    first.AddTo(after, symbol);
                }
            }

            // Anything may follow the end of input and unknown text.
            return new SuccessorTable(
                lexer,
                [.. sets.Select(set => ContextsOf(g).Of(set.Words)), null, null],
                cancellation
            );
        });
}
