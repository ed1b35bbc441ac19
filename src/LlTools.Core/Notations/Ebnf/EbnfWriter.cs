using LlTools.Grammars;

namespace LlTools.Notations;

/// <summary>Writes the Ebnf notation in the W3C's style, folding helpers back into operators.</summary>
internal static class EbnfWriter
{
    public static string Write(Grammar grammar)
    {
        var spelling = new Spelling(grammar, _ => false);
        var folding = new HelperFolding(grammar, spelling.Of, spelling.Empty, hasCounts: true);
        string?[] bodies = new string?[grammar.Productions.Count];
        foreach (Production production in folding.Rules().SelectMany(n => grammar.Rules[n]))
        {
            bodies[production.Index] = spelling.Finish(production, folding.Body(production));
        }

        List<(string, List<string>)> rules =
        [
            .. RuleListing
                .Runs(grammar)
                .Where(run => bodies[run[0].Index] is not null)
                .Select(run => (Spelling.Name(run[0].Head), run.ConvertAll(production => bodies[production.Index]!))),
        ];

        // The reader would otherwise look for a likelier start than the first rule.
        string[] directives =
            grammar.StartIndex == 0 ? ["%notation ebnf", $"%start {Spelling.Name(grammar.Start)}"] : ["%notation ebnf"];
        return BnfWriter.WithDirectives(grammar, spelling, directives, RuleListing.Of(rules, "::="));
    }
}
