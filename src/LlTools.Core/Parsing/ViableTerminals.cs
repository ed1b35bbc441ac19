using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>
/// A lexer that depends on the parser is told the terminals with which the input can still become a sentence. That set is
/// a fact of the language, so every parser, and every transformed grammar, gets the same tokens.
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
}
