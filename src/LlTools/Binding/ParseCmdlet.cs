using System.Management.Automation;

namespace LlTools.Binding;

/// <summary>A parser, which emits a result, a trace or a verdict for each input.</summary>
public abstract class ParseCmdlet : InputCmdlet
{
    private protected ParseCmdlet()
    {
    }

    [Parameter]
    public SwitchParameter Trace { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    protected sealed override void BeginProcessing()
    {
        RefuseTogether(nameof(Trace), nameof(Quiet));
        base.BeginProcessing();
    }
}
