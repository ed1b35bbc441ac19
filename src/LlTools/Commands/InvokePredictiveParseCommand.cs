using System.Management.Automation;
using LlTools.Binding;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Parsing;

namespace LlTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "PredictiveParse")]
[OutputType(typeof(ParseResult), typeof(TraceStep), typeof(bool))]
public sealed class InvokePredictiveParseCommand : InputCmdlet
{
    [Parameter]
    public SwitchParameter Trace { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    protected override void BeginProcessing()
    {
        RefuseTogether(nameof(Trace), nameof(Quiet));
        base.BeginProcessing();
    }

    private protected override Action<ParserInput> Prepare(IHasGrammar source)
    {
        var parser = new PredictiveParser(TableOf(source), Cancellation);
        return input => WriteAll(Trace ? parser.Trace(input) : [Quiet ? parser.Accepts(input) : parser.Parse(input)]);
    }
}
