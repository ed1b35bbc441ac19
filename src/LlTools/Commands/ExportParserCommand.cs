using System.Management.Automation;
using System.Text.RegularExpressions;
using LlTools.Binding;
using LlTools.Generation;
using LlTools.Grammars;

namespace LlTools.Commands;

[Cmdlet(VerbsData.Export, "Parser", SupportsShouldProcess = true)]
[OutputType(typeof(string))]
public sealed class ExportParserCommand : ExportCmdlet
{
    [Parameter]
    public ParserLanguage Language { get; set; }

    [Parameter]
    public ParserStyle Style { get; set; }

    [Parameter]
    [ValidatePattern(@"\A[A-Za-z_][A-Za-z0-9_]*\z", Options = RegexOptions.None)]
    public string? Name { get; set; }

    [Parameter]
    [ValidatePattern(@"\A[A-Za-z_][A-Za-z0-9_]*(\.[A-Za-z_][A-Za-z0-9_]*)*\z", Options = RegexOptions.None)]
    public string? Namespace { get; set; }

    private protected override string Render(IReadOnlyList<IHasGrammar> sources)
    {
        ParserLanguage language = ByExtension(
            nameof(Language),
            Language,
            (".cs", ParserLanguage.CSharp),
            (".ps1", ParserLanguage.PowerShell)
        );
        return ParserWriter.Write(TableOf(sources[0]), new ParserOptions(language, Style, Name, Namespace), Work);
    }
}
