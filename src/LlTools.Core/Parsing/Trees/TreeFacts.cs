using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Transforms;

namespace LlTools.Parsing;

/// <summary>What reading a tree needs to know of its grammar, as arrays.</summary>
internal sealed class TreeFacts
{
    private TreeFacts(Grammar grammar, Grammar scanned)
    {
        Kinds = [.. grammar.Productions.Select(production => KindOf(grammar.NonterminalDefinitions[production.Left]))];
        (Arities, Terminals) = (TreeLabels.AritiesOf(grammar), grammar.MapTerminalsFrom(scanned));
        Dedent = scanned.Lexicon.Offside is OffsideRule offside ? scanned.IndexOf(offside.Dedent) : -1;
        FirstLabels = new int[Arities.Length + 1];
        for (int production = 0; production < Arities.Length; production++)
        {
            FirstLabels[production + 1] = FirstLabels[production] + Arities[production];
        }

        Labels = new Label?[FirstLabels[^1]];
        foreach (Production production in grammar.Productions)
        {
            production.Labels?.CopyTo(Labels, FirstLabels[production.Index]);
        }
    }

    /// <summary>By production.</summary>
    public NodeKind[] Kinds { get; }

    public int[] Arities { get; }

    /// <summary>
    /// The tokens were scanned for the grammar that was run, which may number its terminals in another order.
    /// </summary>
    public int[] Terminals { get; }

    /// <summary>As the tokens number it, or -1.</summary>
    public int Dedent { get; }

    /// <summary>The labels of all bodies, one after another.</summary>
    public Label?[] Labels { get; }

    /// <summary>By production, where its labels start.</summary>
    public int[] FirstLabels { get; }

    public static TreeFacts Of(Grammar grammar, Grammar scanned) =>
        grammar
            .Cached(_ => new ConditionalWeakTable<Grammar, TreeFacts>())
            .GetValue(scanned, other => new TreeFacts(grammar, other));

    private static NodeKind KindOf(Nonterminal rule) =>
        rule.IsLeaf ? NodeKind.Leaf
        : rule.Helper == HelperKind.None ? NodeKind.Rule
        : NodeKind.Helper;
}
