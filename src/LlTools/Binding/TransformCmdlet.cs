using System.Management.Automation;
using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Transforms;

namespace LlTools.Binding;

/// <summary>A cmdlet that makes a new grammar of the same language.</summary>
[OutputType(typeof(Grammar))]
public abstract class TransformCmdlet : PositionalGrammarCmdlet
{
    private protected TransformCmdlet() { }

    private protected sealed override void Process(IHasGrammar source)
    {
        Grammar result = Transform(
            source.Owner,
            new TransformContext(Cancellation, IsVerbose ? WriteVerbose : null, WriteWarning, Work.OnProgress)
        );
        if (result == source.Owner)
        {
            WriteVerbose($"Grammar {Prose.Quote(result.Name)} is unchanged.");
        }

        if (Derivability.Of(result).IsLanguageEmpty)
        {
            WriteWarning(
                $"The language of grammar {Prose.Quote(result.Name)} is empty: no derivation from {Prose.Quote(result.Start)} ever ends."
            );
        }

        if (result.Precedence.Count > 0 && OperatorCount(result) < OperatorCount(source.Owner))
        {
            WriteWarning(
                $"The operator rules of grammar {Prose.Quote(result.Name)} were rewritten, so their declared precedence no longer applies, and %nonassoc excludes no sentences. To apply it, use ConvertTo-LL1Grammar first."
            );
        }

        WriteObject(result);
    }

    private protected abstract Grammar Transform(Grammar grammar, TransformContext context);

    private static int OperatorCount(Grammar grammar) =>
        OperatorRule
            .Find(grammar)
            .Where(rule => Derivability.Of(grammar).IsUseful(rule.Head))
            .SelectMany(rule => rule.Tiers)
            .Sum(tier => tier.Productions.Count(Derivability.Of(grammar).IsProductive));
}
