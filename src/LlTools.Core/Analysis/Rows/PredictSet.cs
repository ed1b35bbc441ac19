using LlTools.Grammars;

namespace LlTools.Analysis;

/// <summary>A row of Get-PredictSet.</summary>
public sealed class PredictSet : IHasGrammar
{
    private readonly Grammar _grammar;
    private readonly Production _production;

    internal PredictSet(Grammar grammar, Production production, CancellationToken cancellation)
    {
        _grammar = grammar;
        _production = production;
        Predict = PredictSets.Of(grammar, cancellation)[production].ToNames(grammar);
    }

    public string Grammar => _grammar.Name;

    public int Number => _production.Number;

    public string Production => _production.ToString();

    public SymbolSet Predict { get; }

    Grammar IHasGrammar.Owner => _grammar;

    public override string ToString() => $"PREDICT({Production}) = {Predict}";
}
