using System.Collections;
using System.Management.Automation;
using LlTools.Binding;
using LlTools.Grammars;
using LlTools.Parsing;

namespace LlTools.Commands;

[Cmdlet(VerbsData.ConvertFrom, "ParseTree")]
[OutputType(typeof(object))]
public sealed class ConvertFromParseTreeCommand : TreeCmdlet
{
    private readonly Dictionary<Grammar, ActionTable<ScriptBlock>> _tables = [];

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public IDictionary Action { get; set; } = new Hashtable();

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public override object[] InputObject { get; set; } = [];

    private protected override void Process(ParseNode root)
    {
        Grammar grammar = root.Tree.Grammar;
        ActionTable<ScriptBlock> table = _tables.TryGetValue(grammar, out ActionTable<ScriptBlock>? known)
            ? known
            : _tables[grammar] = ScriptActions.Bind(grammar, Action);
        WriteObject(
            root.IsSkipped
                ? root.Text
                : TreeFold.Run<object?>(
                    root,
                    (node, children) => ValueOf(node, table.For(node), node.Production is null ? [node.Text] : children),
                    Cancellation
                )
        );
    }

    private object? ValueOf(ParseNode node, ScriptBlock? action, object?[] children) =>
        action is null
            ? children.Length > 1
                ? children
                : children.FirstOrDefault()
            : Run(
                action,
                node,
                children,
                () =>
                    $"The action for {node.Production?.ToString() ?? node.Symbol} failed on {Prose.Quote(node.Text)} at line {node.Line}, column {node.Column}"
            );
}
