using System.Collections;
using System.Management.Automation;
using LlTools.Binding;
using LlTools.Grammars;
using LlTools.Parsing;
using LlTools.Values;

namespace LlTools.Commands;

[Cmdlet(VerbsData.ConvertFrom, "ParseTree")]
[OutputType(typeof(object))]
public sealed class ConvertFromParseTreeCommand : TreeCmdlet
{
    private readonly Dictionary<Grammar, TreeFold> _sourceFolds = [];
    private readonly Dictionary<Grammar, TreeFold> _folds = [];

    [Parameter(Position = 0)]
    [ValidateNotNull]
    public IDictionary Action { get; set; } = new Hashtable();

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public override object[] InputObject { get; set; } = [];

    [Parameter]
    public SwitchParameter AsObject { get; set; }

    private protected override void Process(ParseNode root)
    {
        ParseTree tree = root.Tree;
        Dictionary<Grammar, TreeFold> folds = tree.SplicesHelpers ? _sourceFolds : _folds;
        if (!folds.TryGetValue(tree.Grammar, out TreeFold? fold))
        {
            ScriptActions? actions = Action.Count == 0 ? null : new ScriptActions(tree, Action, this);
            folds[tree.Grammar] = fold = new TreeFold(new TreeValues(tree.Grammar, actions, AsObject));
        }

        WriteObject(
            root.IsSkipped ? root.Text
            : Action.Count == 0 ? fold.Run(root, Cancellation)
            : RunActions(fold, root)
        );
    }

    private object? RunActions(TreeFold fold, ParseNode root) =>
        UserScripts.Guarded(() => fold.Run(root, Cancellation));
}
