using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>Lists a grammar's token rules in the order that settles ties: literals, patterns as declared, skips.</summary>
internal static class TokenRules
{
    public static List<(Pattern Pattern, int Result)> Of(Grammar grammar)
    {
        Lexicon lexicon = grammar.Lexicon;
        Dictionary<Terminal, int> indexes = Enumerable.Range(0, grammar.End).ToDictionary(t => grammar.TerminalDefinitions[t]);
        List<(Pattern Pattern, int Result)> rules =
            [.. lexicon.Terminals.OrderBy(terminal => !terminal.IsLiteral).Select(terminal => (PatternOf(terminal, lexicon.IgnoreCase), indexes[terminal]))];
        if (lexicon.Skips is not null)
        {
            rules.AddRange(lexicon.Skips.Select(skip => (PatternParser.Parse(skip, lexicon.IgnoreCase), Dfa.Skip)));
            return rules;
        }

        // A run of white space must not swallow a token that starts with some, such as a line break.
        var space = new Pattern.OneOf(UnicodeClasses.Space);
        rules.Add((rules.Any(rule => CanStartWithSpace(rule.Pattern)) ? space : new Pattern.Repeat(space, 1, null), Dfa.Skip));
        return rules;
    }

    public static Pattern PatternOf(Terminal terminal, bool ignoreCase) =>
        terminal.Pattern is null ? Pattern.Literal(terminal.Text, ignoreCase) : PatternParser.Parse(terminal.Pattern, ignoreCase);

    private static bool CanStartWithSpace(Pattern pattern) => pattern switch
    {
        Pattern.OneOf one => one.Set.Ranges.Any(range => UnicodeClasses.Space.Ranges.Any(space => range.First <= space.Last && space.First <= range.Last)),
        Pattern.Sequence sequence => sequence.Parts.Take(sequence.Parts.TakeWhile(part => part.MatchesEmpty).Count() + 1).Any(CanStartWithSpace),
        Pattern.Choice choice => choice.Options.Any(CanStartWithSpace),
        _ => CanStartWithSpace(((Pattern.Repeat)pattern).Body),
    };
}
