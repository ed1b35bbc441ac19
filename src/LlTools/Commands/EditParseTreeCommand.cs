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

    [Parameter(Mandatory = true, Position = 0)]
    public IDictionary Action { get; set; } = new Hashtable();

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public override object[] InputObject { get; set; } = [];

    [Parameter]
    public SwitchParameter InPlace { get; set; }

    private protected override void Process(ParseNode root)
    {
        ParseTree tree = root.Tree;
        SourceText source = tree.Tokens.Input.Source;
        if (InPlace && source.Encoding is null)
        {
            throw new UsageException(
                UsageId.ConflictingParameters,
                $"The input {tree.Tokens.Input.QuotedLabel} was not read whole from a file, "
                    + "so it cannot be edited in place. Leave -InPlace out to get its text."
            );
        }

        if (!_actions.TryGetValue((tree.Grammar, tree.SplicesHelpers), out ScriptActions? actions))
        {
            _actions[(tree.Grammar, tree.SplicesHelpers)] = actions = new ScriptActions(tree, Action, this);
        }

        var edits = new TextEdits(source.Text);
        if (!root.IsSkipped)
        {
            UserScripts.Guarded(() => new TreeFold(new TreeEditor(actions, edits)).Run(root, Cancellation));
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
