using System.Text.RegularExpressions;
using LlTools.Grammars;
using static LlTools.Rendering.Block;

namespace LlTools.Rendering;

/// <summary>Writes a report as GitHub's Markdown. Symbols go in code spans, where nothing is markup, a link or mathematics.</summary>
internal static class MarkdownReport
{
    public static string Write(IEnumerable<Block> blocks) => string.Join("\n\n", blocks.Select(Write)) + "\n";

    private static string Write(Block block) =>
        block switch
        {
            Heading heading => $"{new string('#', heading.Level)} {Text(heading.Text)}",
            Paragraph paragraph => Text(paragraph.Text),
            Listing listing => Fenced(listing.Text),
            Rules rules => Fenced(rules.Grammar.ToString()),
            Table table => string.Join(
                "\n",
                [
                    Row(table.Header.Select(name => table.IsGrid ? Code(name) : Text(name))),
                    Row(table.Header.Select(_ => "---")),
                    .. table.Rows.Select(row => Row(row.Select(Write))),
                ]
            ),
            _ => Fenced(TreeDrawing.Draw(((Tree)block).Root, 160)),
        };

    private static string Write(Cell cell) =>
        string.Join(
            "<br>",
            cell.Lines.Select(line => cell.IsProse ? Text(line) : Code(line)).Select(line => cell.IsConflict ? $"**{line}**" : line)
        );

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Text(string text) => Regex.Replace(Characters.Escape(text), @"[\\`*_\[\]<>|&~$#@]|:(?=\S)|(?<=www)\.", @"\$0");

    // A table takes its bars out first, even from a code span.
    private static string Code(string text) =>
        text.Length == 0
            ? ""
            : string.Join(text.Contains("`") ? " " : "", Fence(text, 1), Characters.Escape(text).Replace("|", @"\|"), Fence(text, 1));

    private static string Fenced(string text) => $"{Fence(text, 3)}text\n{text}\n{Fence(text, 3)}";

    private static string Fence(string text, int least) =>
        new('`', Regex.Matches(text, "`+").Cast<Match>().Select(run => run.Length + 1).Append(least).Max());
}
