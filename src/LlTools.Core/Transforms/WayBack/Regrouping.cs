using LlTools.Grammars;

namespace LlTools.Transforms;

/// <summary>
/// Regroups each run of operators in a tree by precedence (the shunting-yard algorithm). It follows a layering
/// that had to list some operators flat, because no LL(1) grammar gives a + not b + c its structure.
/// </summary>
/// <param name="basis">The grammar with the ambiguous operator rules, whose trees go in and come out.</param>
/// <param name="operators">By production: its tier, or null if it is an operand.</param>
internal sealed class Regrouping(Grammar basis, OperatorTier?[] operators) : Provenance(basis.Source, basis.Provenance)
{
    private const int RunStart = -1;

    public int[] Arities { get; } = TreeLabels.AritiesOf(basis);

    public OperatorTier?[] Operators { get; } = operators;

    public override FlatTree Undo(IReadOnlyList<int> preorder)
    {
        List<int> postorder = new(preorder.Count);
        var waiting = new Stack<int>();
        var open = new Stack<(int Label, int Done, bool StartsRun)>();
        foreach (int label in TreeLabels.AsArray(preorder))
        {
            bool startsRun =
                TierOf(label) is not null && !(open.Count > 0 && IsOperand(open.Peek().Label, open.Peek().Done));
            if (startsRun)
            {
                waiting.Push(RunStart);
            }

            (int Label, int Done, bool StartsRun) node = (label, 0, startsRun);
            while (IsComplete(node) && open.Count > 0)
            {
                node = open.Pop();
                node.Done++;
            }

            open.Push(node);
        }

        return TreeLabels.FromPostorder(Arities, postorder);

        // Called before each child of a node, and after its last.
        bool IsComplete((int Label, int Done, bool StartsRun) node)
        {
            OperatorTier? tier = TierOf(node.Label);
            int arity = node.Label == TreeLabels.Leaf ? 0 : Arities[node.Label];
            if (tier is { HasLeftOperand: true } && node.Done == 1)
            {
                Reduce(before: tier);
            }

            if (tier is { HasRightOperand: true } && node.Done == arity - 1)
            {
                waiting.Push(node.Label);
            }

            if (node.Done == arity && tier is not { HasRightOperand: true })
            {
                postorder.Add(node.Label);
            }

            if (node.Done == arity && node.StartsRun)
            {
                Reduce(before: null);
                waiting.Pop();
            }

            return node.Done == arity;
        }

        void Reduce(OperatorTier? before)
        {
            while (waiting.Peek() != RunStart && (before is null || Operators[waiting.Peek()]!.BindsBefore(before)))
            {
                postorder.Add(waiting.Pop());
            }
        }
    }

    private OperatorTier? TierOf(int label) => label == TreeLabels.Leaf ? null : Operators[label];

    private bool IsOperand(int parent, int child) =>
        TierOf(parent) is OperatorTier tier
        && ((tier.HasLeftOperand && child == 0) || (tier.HasRightOperand && child == Arities[parent] - 1));
}
