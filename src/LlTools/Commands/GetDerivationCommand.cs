using System.Management.Automation;
using LlTools.Binding;
using LlTools.Parsing;

namespace LlTools.Commands;

[Cmdlet(VerbsCommon.Get, "Derivation")]
[OutputType(typeof(DerivationStep))]
public sealed class GetDerivationCommand : TreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public override object[] InputObject { get; set; } = [];

    [Parameter]
    public SwitchParameter Rightmost { get; set; }

    private protected override void Process(ParseNode root) => WriteAll(DerivationStep.Of(root, Rightmost));
}
