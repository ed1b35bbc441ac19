using System.Management.Automation;
using LlTools.Grammars;

namespace LlTools.Binding;

/// <summary>A cmdlet that takes the grammar by name or from the pipeline, and something else as its first argument.</summary>
public abstract class NamedGrammarCmdlet : GrammarCmdlet
{
    private protected NamedGrammarCmdlet()
    {
    }

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Table")]
    public object[] Grammar { get; set; } = [];

    protected sealed override void ProcessRecord() => ForEachGrammar(Grammar, Process);

    private protected abstract void Process(IHasGrammar source);
}
