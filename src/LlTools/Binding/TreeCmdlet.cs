using System.Management.Automation;
using LlTools.Parsing;

namespace LlTools.Binding;

/// <summary>A cmdlet that takes a node, or a result for its source tree.</summary>
public abstract class TreeCmdlet : LlToolsCmdlet
{
    private protected TreeCmdlet() { }

    public abstract object[] InputObject { get; set; }

    [Parameter]
    public SwitchParameter AllowErrors { get; set; }

    protected sealed override void ProcessRecord()
    {
        foreach (object? item in InputObject.Select(Arguments.Unwrap))
        {
            Attempt(item, () => Process(RootOf(item)));
        }
    }

    private protected abstract void Process(ParseNode root);

    private ParseNode RootOf(object? item) =>
        item switch
        {
            ParseNode node => node,
            ParseResult result => (result.Accepted || AllowErrors ? result.SourceRoot(Cancellation) : null)
                ?? throw result.Errors[0].ToException(),
            _ => throw new UsageException(
                UsageId.NotATree,
                $"Expected the result of a parse or a node of its tree, but got {Arguments.Describe(item)}. With -Quiet or -Trace a parse gives no tree."
            ),
        };
}
