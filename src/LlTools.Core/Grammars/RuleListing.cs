using System.Text;

namespace LlTools.Grammars;

/// <summary>Lays rules out as textbooks do: arrows aligned, and a long rule with an alternative to a line.</summary>
internal static class RuleListing
{
    private const int LineWidth = 78;
    private const int WidestAlignedHead = 24;

    public static string Of(Grammar grammar, Func<Production, string> bodyOf, Func<Symbol, string> headOf)
    {
        string[] heads = [.. Enumerable.Range(0, grammar.NonterminalCount).Select(n => headOf(Symbol.Nonterminal(n)))];
        int width = heads.Select(Characters.Width).Where(w => w <= WidestAlignedHead).DefaultIfEmpty().Max();
        var text = new StringBuilder();
        foreach (List<Production> run in Runs(grammar))
        {
            string[] bodies = [.. run.Select(bodyOf)];
            bool fits = width + bodies.Sum(body => body.Length + 3) < LineWidth;
            string bar = fits ? " | " : $"\n{new string(' ', width + 2)}| ";
            text.Append(text.Length > 0 ? "\n" : "").Append(Characters.Pad(heads[run[0].Left], width)).Append(" -> ").Append(string.Join(bar, bodies));
        }

        return text.ToString();
    }

    /// <summary>Neighbouring productions with one head. Grouping all of a head's would change their numbers.</summary>
    public static List<List<Production>> Runs(Grammar grammar)
    {
        List<List<Production>> runs = [];
        foreach (Production production in grammar.Productions)
        {
            if (runs.Count == 0 || runs[^1][0].Left != production.Left)
            {
                runs.Add([]);
            }

            runs[^1].Add(production);
        }

        return runs;
    }
}
