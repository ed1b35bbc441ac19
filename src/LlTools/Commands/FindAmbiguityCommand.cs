using System.Management.Automation;
using LlTools.Binding;
using LlTools.Grammars;
using LlTools.Sentences;

namespace LlTools.Commands;

[Cmdlet(VerbsCommon.Find, "Ambiguity")]
[OutputType(typeof(Ambiguity))]
public sealed class FindAmbiguityCommand : PositionalGrammarCmdlet
{
    [Parameter]
    [ValidateRange(0, Limits.SentenceTokens)]
    public int? MaxLength { get; set; }

    private protected override void Process(IHasGrammar source)
    {
        if (Ambiguity.Find(source.Owner, MaxLength ?? SearchBound.UsualLength, Work, out SearchBound bound) is Ambiguity found)
        {
            WriteObject(found);
        }
        else
        {
            WriteBound($"No ambiguity was found in {Prose.Quote(source.Owner.Name)}", bound, MaxLength is not null);
        }
    }
}
