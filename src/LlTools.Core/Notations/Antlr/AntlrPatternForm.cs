using LlTools.Lexing;

namespace LlTools.Notations;

/// <summary>Brings a pattern into the form that ANTLR's lexer rules can hold.</summary>
internal static class AntlrPatternForm
{
    /// <summary>
    /// A lookahead and an anchor are left out, and a backreference matches anything that its group can.
    /// </summary>
    public static Pattern WithoutTests(Pattern pattern)
    {
        ILookup<string, Pattern> groups = pattern
            .Descendants()
            .OfType<Pattern.Group>()
            .ToLookup(group => group.Name, group => group.Body);
        var recursive = new RecursiveGroups(pattern);
        return pattern.Rewrite(Replace);

        Pattern? Replace(Pattern part) =>
            part switch
            {
                Pattern.Lookahead or Pattern.Anchor => Pattern.Empty,
                Pattern.Backreference reference => groups[reference.Name].First().Rewrite(Replace),
                Pattern.Group group when recursive.NameOf(group) is null => group.Body.Rewrite(Replace),
                _ => null,
            };
    }

    public static bool HasTests(Pattern pattern) =>
        pattern.Descendants().Any(part => part is Pattern.Lookahead or Pattern.Anchor or Pattern.Backreference);

    /// <summary>
    /// The pattern, and a fragment for each group that it calls. They call one another by the new names.
    /// </summary>
    public static (Pattern Pattern, List<(string Name, Pattern Body)> Fragments) WithFragments(
        Pattern pattern,
        Func<string> freshName
    )
    {
        var groups = new RecursiveGroups(pattern);
        Dictionary<string, string> names = groups.Bodies.Keys.ToDictionary(name => name, _ => freshName());
        return (
            pattern.Rewrite(Replace),
            [.. groups.Bodies.Select(group => (names[group.Key], group.Value.Rewrite(Replace)))]
        );

        Pattern? Replace(Pattern part) => groups.NameOf(part) is string name ? new Pattern.Call(names[name]) : null;
    }
}
