using System.Management.Automation;
using LlTools.Binding;
using LlTools.Grammars;
using LlTools.Notations;

namespace LlTools.Commands;

[Cmdlet(VerbsData.Export, "Grammar", SupportsShouldProcess = true)]
public sealed class ExportGrammarCommand : ExportCmdlet
{
    [Parameter]
    public GrammarFormat Format { get; set; }

    private protected override string Render(IReadOnlyList<IHasGrammar> sources) => GrammarText.Write(sources[0].Owner, Format, Path);
}
