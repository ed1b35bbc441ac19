using System.Management.Automation;
using LlTools.Analysis;
using LlTools.Binding;
using LlTools.Grammars;

namespace LlTools.Commands;

[Cmdlet(VerbsCommon.Get, "FirstSet")]
[OutputType(typeof(FirstSet))]
public sealed class GetFirstSetCommand : SetCmdlet
{
    [Parameter]
    [ValidateNotNull]
    public string[]? Sequence { get; set; }

    protected override void BeginProcessing() => RefuseTogether(nameof(Symbol), nameof(Sequence));

    private protected override void Process(IHasGrammar source)
    {
        Grammar grammar = source.Owner;
        if (Sequence is null)
        {
            ForEachSymbol(grammar, allowTerminals: true, symbol => WriteObject(FirstSet.Of(grammar, [symbol], Cancellation)));
        }
        else
        {
            WriteObject(FirstSet.Of(grammar, [.. grammar.Names.Split(Sequence).Where(name => name != SymbolNames.Epsilon).Select(grammar.Names.Require)], Cancellation));
        }
    }
}
