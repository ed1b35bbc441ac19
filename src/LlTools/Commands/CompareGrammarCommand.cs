using System.Management.Automation;
using LlTools.Binding;
using LlTools.Grammars;
using LlTools.Sentences;

namespace LlTools.Commands;

[Cmdlet(VerbsData.Compare, "Grammar")]
[OutputType(typeof(GrammarDifference))]
public sealed class CompareGrammarCommand : GrammarCmdlet
{
    private readonly List<Grammar> _references = [];

    [Parameter(Mandatory = true, Position = 0)]
    public object[] ReferenceGrammar { get; set; } = [];

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public object[] DifferenceGrammar { get; set; } = [];

    [Parameter]
    [ValidateRange(0, Limits.SentenceTokens)]
    public int? MaxLength { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Count { get; set; } = 5;

    protected override void BeginProcessing()
    {
        ForEachGrammar(ReferenceGrammar, source => _references.Add(source.Owner));
        EndRun();
        if (_references.Count != 1)
        {
            Refuse(
                _references.Count == 0 ? UsageId.NoGrammar : UsageId.TooManyGrammars,
                $"There must be one reference grammar, not {_references.Count}."
            );
        }
    }

    protected override void ProcessRecord() =>
        ForEachGrammar(
            DifferenceGrammar,
            source =>
            {
                List<GrammarDifference> differences = GrammarDifference.Find(
                    _references[0],
                    source.Owner,
                    MaxLength ?? SearchBound.UsualLength,
                    Count,
                    Work,
                    out SearchBound bound
                );
                WriteAll(differences);
                string pair = $"between {Prose.Quote(_references[0].Name)} and {Prose.Quote(source.Owner.Name)}";
                if (differences.Count == 0 || IsVerbose)
                {
                    WriteBound(
                        differences.Count == 0 ? $"No difference was found {pair}" : $"These are the shortest differences {pair}",
                        bound,
                        MaxLength is not null && differences.Count == 0
                    );
                }
            }
        );
}
