using System.Management.Automation;
using LlTools.Parsing;
using LlTools.Sentences;

namespace LlTools.Binding;

/// <summary>A cmdlet that takes a node, a result for its source tree, or an ambiguity for both of its trees.</summary>
public abstract class TreeCmdlet : LlToolsCmdlet
{
    // It is made once, since a stream can have millions of records.
    private readonly Action<object?> _processItem;
    private object? _last;

    private protected TreeCmdlet() => _processItem = ProcessItem;

    public abstract object[] InputObject { get; set; }

    [Parameter]
    public SwitchParameter AllowErrors { get; set; }

    protected override void BeginProcessing()
    {
        if (MyInvocation.ExpectingInput && MyInvocation.BoundParameters.ContainsKey(nameof(InputObject)))
        {
            Refuse(
                UsageId.NotATree,
                "This cmdlet takes a tree, not text. Parse the text first, as in: "
                    + "$grammar | Invoke-GeneralParse 'a b' | "
                    + MyInvocation.MyCommand.Name
            );
        }
    }

    protected sealed override void ProcessRecord()
    {
        foreach (object given in InputObject)
        {
            object? item = Arguments.Unwrap(given);

            // A trace is one mistake, however many steps it has.
            if (!IsTraceRow(item) || item?.GetType() != _last?.GetType())
            {
                Attempt(item, _processItem);
            }

            _last = item;
        }
    }

    private protected abstract void Process(ParseNode root);

    private static bool IsTraceRow(object? item) => item is TraceStep or EarleyStep or CykCell;

    private void ProcessItem(object? item)
    {
        foreach (ParseNode root in RootsOf(item))
        {
            Process(root);
        }
    }

    private ParseNode[] RootsOf(object? item) =>
        item switch
        {
            ParseNode node => [node],
            Ambiguity ambiguity => [.. ambiguity.Trees],
            ParseResult result =>
            [
                (result.Accepted || AllowErrors ? result.SourceRoot(Cancellation) : null)
                    ?? throw result.Errors[0].ToException(),
            ],
            _ => throw new UsageException(
                UsageId.NotATree,
                $"Expected the result of a parse or a node of its tree, but got {Arguments.Describe(item)}. "
                    + (
                        item is bool || IsTraceRow(item)
                            ? "With -Quiet or -Trace a parse gives no tree."
                            : "Those come from Invoke-PredictiveParse and Invoke-GeneralParse."
                    )
            ),
        };
}
