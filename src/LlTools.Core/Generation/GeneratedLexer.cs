using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Generation;

/// <summary>The one DFA that a generated parser has for its lexer.</summary>
internal static class GeneratedLexer
{
    public static Dfa Of(Grammar grammar, Work work)
    {
        Lexicon lexicon = grammar.Lexicon;
        List<TokenRule> rules = TokenRules.Of(grammar).ConvertAll(rule => Unrolled(rule, work));
        string? obstacle =
            lexicon.HasModes ? "modes"
            : lexicon.Offside is not null ? "%indent"
            : lexicon.Fallbacks.Count > 0 ? "%fallback"
            : rules.Exists(rule => rule.Nesting is not null) ? "%nested"
            : rules.Exists(rule => !rule.Pattern.IsRegular) ? "a lookahead, an anchor or a backreference"
            : null;
        if (obstacle is not null)
        {
            throw new GrammarException(
                ErrorId.CannotWrite,
                $"The lexer of grammar {Prose.Quote(grammar.Name)} has {obstacle}, "
                    + "which a generated parser cannot have."
            );
        }

        if (lexicon.IsContextual)
        {
            work.Warn?.Invoke(
                $"The lexer of grammar {Prose.Quote(grammar.Name)} is contextual, and a generated one is not. "
                    + "Where tokens overlap, it rejects input that the module accepts."
            );
        }

        return Dfa.Build(rules, Limits.DfaStates, work.Cancellation);
    }

    private static TokenRule Unrolled(TokenRule rule, Work work)
    {
        if (rule.Nesting is not null || new RecursiveGroups(rule.Pattern) is not { Bodies.Count: > 0 } groups)
        {
            return rule;
        }

        (SizedPattern pattern, int levels) = groups.Unrolled(work.Cancellation);
        work.Warn?.Invoke(
            $"The lexer rule {Prose.Quote(groups.Bodies.Keys.First())} is recursive. "
                + $"In a generated parser it nests only to a depth of {levels}."
        );
        return rule with { Pattern = pattern.Pattern };
    }
}
