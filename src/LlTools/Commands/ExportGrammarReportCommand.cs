using System.Management.Automation;
using LlTools.Analysis;
using LlTools.Binding;
using LlTools.Explanation;
using LlTools.Grammars;
using LlTools.Rendering;

namespace LlTools.Commands;

[Cmdlet(VerbsData.Export, "GrammarReport", SupportsShouldProcess = true)]
public sealed class ExportGrammarReportCommand : ExportCmdlet
{
    [Parameter]
    public ReportFormat Format { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string[] Text { get; set; } = [];

    private protected override bool HoldsMany => true;

    private protected override string Render(IReadOnlyList<IHasGrammar> sources)
    {
        List<LL1Table> tables = [.. sources.Select(TableOf)];
        ReportFormat format = ByExtension(
            nameof(Format),
            Format,
            (".html", ReportFormat.Html),
            (".htm", ReportFormat.Html),
            (".md", ReportFormat.Markdown),
            (".markdown", ReportFormat.Markdown),
            (".tex", ReportFormat.Latex),
            (".sarif", ReportFormat.Sarif),
            (".json", ReportFormat.Sarif)
        );
        return format switch
        {
            ReportFormat.Sarif => SarifReport.Write(
                tables.SelectMany(table => new GrammarChecks(table, Cancellation).Run()),
                Unreadable,
                SessionState.Path.CurrentFileSystemLocation.ProviderPath
            ),
            ReportFormat.Markdown => MarkdownReport.Write(ReportContent.Of(tables, Unreadable, Text, Work)),
            ReportFormat.Latex => LatexReport.Write(ReportContent.Of(tables, Unreadable, Text, Work)),
            _ => HtmlReport.Write(ReportContent.TitleOf(tables), ReportContent.Of(tables, Unreadable, Text, Work), Cancellation),
        };
    }
}
