using System.Management.Automation;
using LlTools.Analysis;
using LlTools.Binding;
using LlTools.Explanation;
using LlTools.Grammars;

namespace LlTools.Commands;

[Cmdlet(VerbsCommon.Get, "LL1Conflict")]
[OutputType(typeof(ConflictExplanation))]
public sealed class GetLL1ConflictCommand : PositionalGrammarCmdlet
{
    [Parameter]
    [ValidateRange(1, Limits.MostK)]
    public int MaxK { get; set; } = ConflictFacts.UsualMaxK;

    private protected override void Process(IHasGrammar source)
    {
        LL1Table table = TableOf(source);
        WriteAll(new ConflictFacts(table, MaxK, () => Cancellation).Explain());
        if (table is { IsLL1: false, ConflictCount: 0 })
        {
            WriteWarning($"Grammar {Prose.Quote(table.Grammar)} has no conflict, but is left-recursive and so not LL(1). Get-GrammarDiagnostic shows where.");
        }
    }
}
