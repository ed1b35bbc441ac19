using System.Globalization;
using System.Text.RegularExpressions;
using LlTools.Analysis;
using LlTools.Grammars;

namespace LlTools.Generation;

/// <summary>Fills a language's template with a grammar's procedures and tables.</summary>
internal abstract class ParserWriter(ParserPlan plan, ParserData data)
{
    private const int LineWidth = 100;

    protected ParserPlan Plan { get; } = plan;

    protected ParserData Data { get; } = data;

    protected Grammar Grammar => Plan.Grammar;

    public static string Write(LL1Table table, ParserOptions options, Work work)
    {
        var plan = new ParserPlan(table, work.Cancellation);
        var data = new ParserData(plan, options.Style, work);
        data.Features.UnionWith(
            options.Style == ParserStyle.RecursiveDescent && plan.HandingOver.Any() ? ["HandOver"] : []
        );
        string name = options.Name ?? Identifiers.Pascal(table.Grammar) + "Parser";
        return options.Language == ParserLanguage.CSharp
            ? new CSharpWriter(plan, data).Write(name, options.Namespace)
            : new PowerShellWriter(plan, data).Write(name);
    }

    protected static IEnumerable<string> Indent(IEnumerable<string> lines) =>
        lines.Select(line => line.Length == 0 ? line : "    " + line);

    protected static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Items with commas between them, on as few lines as will do.</summary>
    protected static List<string> Flow(IEnumerable<string> items)
    {
        List<string> lines = [];
        foreach (string item in items)
        {
            if (lines.Count > 0 && lines[^1].Length + item.Length < LineWidth)
            {
                lines[^1] += " " + item + ",";
            }
            else
            {
                lines.Add(item + ",");
            }
        }

        return lines.Count == 0 ? lines : [.. lines.Take(lines.Count - 1), lines[^1][..^1]];
    }

    /// <summary>
    /// Keeps the lines between "@if Feature" and "@end" if the parser has the feature, and fills each {{Hole}}.
    /// It is one pass, so users' text is never searched for holes.
    /// </summary>
    protected string Fill(string template, Func<string, IEnumerable<string>> linesOf)
    {
        string chosen = Regex.Replace(
            template,
            @"^@if (!?)(\w+)\n(.*?)^@end\n",
            match =>
                Data.Features.Contains(match.Groups[2].Value) == (match.Groups[1].Length == 0)
                    ? match.Groups[3].Value
                    : "",
            RegexOptions.Multiline | RegexOptions.Singleline
        );
        return Regex.Replace(
            chosen,
            @"(^ *)?\{\{(\w+)\}\}",
            match =>
                string.Join(
                    "\n",
                    linesOf(match.Groups[2].Value)
                        .Select(line => line.Length == 0 ? line : match.Groups[1].Value + line)
                ),
            RegexOptions.Multiline
        );
    }

    /// <summary>The rule as comment lines. Escapes keep every kind of line break out of them.</summary>
    protected IEnumerable<string> RuleComment(int nonterminal, string marker) =>
        Grammar
            .Rules[nonterminal]
            .Select(
                (production, i) =>
                    $"{marker} {Characters.Escape(i == 0 ? production.ToString() : "    | " + production.BodyText)}"
            );

    protected IEnumerable<string> Procedures(Func<int, IEnumerable<string>> procedureOf) =>
        Enumerable
            .Range(0, Grammar.NonterminalCount)
            .SelectMany(nonterminal =>
                nonterminal == 0 ? procedureOf(nonterminal) : procedureOf(nonterminal).Prepend("")
            );

    /// <summary>The name of the rule that a body hands over to, or null.</summary>
    protected string? NextRule(Production production) =>
        Plan.EndsInOwnGroup(production) ? Plan.RuleNames[production.Right[^1].Index] : null;

    /// <summary>The symbols that a body's code reads. A tail call that loops or hands over is not among them.</summary>
    protected IEnumerable<Symbol> Reads(Production production) =>
        production.Right.Take(
            production.Right.Length - (ParserPlan.Loops(production) || Plan.EndsInOwnGroup(production) ? 1 : 0)
        );
}
