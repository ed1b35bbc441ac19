using System.Management.Automation;
using LlTools.Binding;
using LlTools.Parsing;

namespace LlTools.Commands;

[Cmdlet(VerbsCommon.Select, "ParseNode")]
[OutputType(typeof(ParseNode))]
public sealed class SelectParseNodeCommand : TreeCmdlet
{
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(SymbolCompleter))]
    public string[]? Symbol { get; set; }

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public override object[] InputObject { get; set; } = [];

    private protected override void Process(ParseNode root)
    {
        WriteAll(root.SelectNodes(Symbol is null ? _ => true : NodeNames.Matcher(root.Tree, Symbol)));
    }
}
