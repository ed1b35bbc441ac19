using System.Collections;
using System.Management.Automation;
using LlTools.Binding;
using LlTools.Grammars;
using LlTools.Notations;
using LlTools.Parsing;
using LlTools.Values;

namespace LlTools.Commands;

[Cmdlet(VerbsData.Edit, "ParseTree", SupportsShouldProcess = true)]
[OutputType(typeof(string))]
public sealed class EditParseTreeCommand : TreeCmdlet
{
    private readonly Dictionary<(Grammar, bool), ScriptActions> _actions = [];
    private readonly List<ParseNode> _nodes = [];

    [Parameter(Mandatory = true, Position = 0)]
    public IDictionary Action { get; set; } = new Hashtable();

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public override object[] InputObject { get; set; } = [];

    [Parameter]
    public SwitchParameter InPlace { get; set; }

    protected override void EndProcessing() => Flush();

    // The nodes of one tree that are piped in a row are edited together, so that they give one text.
    private protected override void Process(ParseNode root)
    {
        if (_nodes.Count > 0 && _nodes[0].Tree != root.Tree)
        {
            Flush();
        }

        _nodes.Add(root);
        if (root.Index == 0 && root.Tree.Tokens.Input.Source.Origin is not null)
        {
            Flush();
        }
    }

    private void Flush()
    {
        ParseNode[] nodes = [.. _nodes.OrderBy(node => node.Index)];
        _nodes.Clear();
        if (nodes.Length > 0)
        {
            Attempt(nodes[0], () => Edit(nodes[0].Tree, nodes));
        }
    }

    private void Edit(ParseTree tree, ParseNode[] nodes)
    {
        SourceText source = tree.Tokens.Input.Source;
        if (InPlace && source.Origin is not null)
        {
            Refuse(
                UsageId.ConflictingParameters,
                "The records of -Each cannot be edited with -InPlace. Parse the whole file."
            );
        }

        if (InPlace && source.Encoding is null)
        {
            throw new UsageException(
                UsageId.ConflictingParameters,
                $"The input {tree.Tokens.Input.QuotedLabel} is no file, so it cannot be edited in place. "
                    + "Leave -InPlace out to get its text."
            );
        }

        if (!_actions.TryGetValue((tree.Grammar, tree.SplicesHelpers), out ScriptActions? actions))
        {
            _actions[(tree.Grammar, tree.SplicesHelpers)] = actions = new ScriptActions(tree, Action, this);
        }

        var edits = new TextEdits(source.Text);
        var fold = new TreeFold(new TreeEditor(actions, edits));
        int done = 0;
        foreach (ParseNode node in nodes.Where(node => !node.IsSkipped && node.Index >= done))
        {
            UserScripts.Guarded(() => fold.Run(node, Cancellation));
            done = tree.EndOf(node.Index);
        }

        string text = edits.Apply(source.Origin is null ? (0, source.Text.Length) : tree.SpanOf(0), 0, int.MaxValue);
        if (!InPlace)
        {
            WriteObject(text);
        }
        else if (text != source.Text && ShouldProcess(source.Path, "Write file"))
        {
            Overwrite(source, text);
        }
    }

    private static void Overwrite(SourceText source, string text)
    {
        // This also catches an encoding that does not give the same bytes back.
        if (
            TextEncoder.TryEncode(source.Text, source) is not byte[] before
            || !File.ReadAllBytes(source.Path).SequenceEqual(before)
        )
        {
            throw new GrammarException(
                ErrorId.CannotWrite,
                $"The file '{source.Path}' is not as it was when it was parsed, so it is left as it is. Parse it again."
            );
        }

        OutputFile.Write(
            source.Path!,
            TextEncoder.TryEncode(text, source)
                ?? throw new GrammarException(
                    ErrorId.CannotWrite,
                    $"The encoding of '{source.Path}' cannot hold the new text, so the file is left as it is. "
                        + "Save it as UTF-8 first."
                )
        );
    }
}
