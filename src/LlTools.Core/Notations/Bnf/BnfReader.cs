using LlTools.Grammars;

namespace LlTools.Notations;

/// <summary>Reads the Bnf notation: a rule to a line, continued by lines that start with a bar.</summary>
internal static class BnfReader
{
    public static Grammar Read(ReadContext context)
    {
        var builder = new GrammarBuilder(context);
        List<List<Word>> rules = [];
        foreach (List<Word> line in new WordScanner(context.Source.Text, (offset, reason) => context.Error(offset, reason), comments: true).Lines())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (line[0] is { Kind: WordKind.Bare, Text: ['%', _, ..] })
            {
                Directives.Read(builder, context, line);
            }
            else if (line[0].Kind == WordKind.Bar && rules.Count > 0)
            {
                rules[^1].AddRange(line);
            }
            else
            {
                rules.Add(line is [{ IsSymbol: true }, { Kind: WordKind.Arrow }, ..] ? line : throw context.Error(line[0].Offset, "A rule is one name, an arrow and its bodies, as in: S -> a S b | ε"));
            }
        }

        rules.ForEach(rule => Bodies.Add(builder, context, rule[0].ToReference(), rule.GetRange(2, rule.Count - 2), rule[1].Offset));
        return builder.Build();
    }
}
