using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Transforms;

/// <summary>What a production of <see cref="AntlrOperatorLoops"/> does in a run of operands and operators.</summary>
internal enum LoopRole : byte
{
    /// <summary>It belongs to no left-recursive rule.</summary>
    None,

    /// <summary>A primary, or a prefix operator.</summary>
    Operand,

    /// <summary>A binary operator or a suffix, which takes what stands to its left.</summary>
    Operator,

    End,
}

/// <summary>
/// The way back from <see cref="AntlrOperatorLoops"/>. In preorder, the two trees differ only in where the labels of
/// operators stand: after their left operand in the loop, and before it in the source. So one pass finds each
/// operator's left operand by the shunting-yard algorithm, and a second copies the labels.
/// </summary>
internal sealed class LoopFolding : Provenance
{
    private const int None = -1;

    private readonly OperatorTier?[] _tiers;

    // By label plus one, so that a leaf has a place too.
    private readonly LoopRole[] _roles;
    private readonly int[] _origins;
    private readonly int[] _growths;

    /// <param name="basis">The left-recursive grammar.</param>
    /// <param name="bodies">The new productions.</param>
    /// <param name="roles">Their roles.</param>
    /// <param name="tiers">By production of the basis.</param>
    public LoopFolding(Grammar basis, List<Alternative> bodies, List<LoopRole> roles, OperatorTier?[] tiers)
        : base(basis.Source, basis.Provenance)
    {
        int[] arities = [.. bodies.ConvertAll(body => body.Items.Count(item => item.IsSymbol))];
        _tiers = tiers;
        _roles = [LoopRole.None, .. roles];
        _origins = [TreeLabels.Leaf, .. bodies.ConvertAll(body => body.Origin.Index)];
        _growths = [-1, .. Array.ConvertAll(arities, arity => arity - 1)];
    }

    [MethodImpl(Jit.Optimize)]
    public override FlatTree Undo(IReadOnlyList<int> preorder)
    {
        BlockList<int> labels = preorder as BlockList<int> ?? [.. preorder];
        var chains = new Chains();
        int[] result = new int[labels.Count - LinkOperators(labels, chains)];
        int next = 0;
        int operand = 0;
        for (int node = 0; node < labels.Count; node++)
        {
            int label = labels[node] + 1;
            LoopRole role = _roles[label];
            if (role == LoopRole.Operand)
            {
                for (int link = chains.Heads[operand++]; link != None; link = chains.Links[link].Next)
                {
                    result[next++] = chains.Links[link].Operator;
                }
            }

            if (role <= LoopRole.Operand)
            {
                result[next++] = _origins[label];
            }
        }

        return new FlatTree(result);
    }

    // Returns the number of runs, each of which has one label that the source tree lacks.
    [MethodImpl(Jit.Optimize)]
    private int LinkOperators(BlockList<int> labels, Chains chains)
    {
        // Each open run, followed by those of its operators that still wait for their right operand to end.
        var open = new Open[16];
        int top = 0;
        int runs = 0;

        // The parser's stack is equally deep all along one run, and deeper in any run inside it.
        for (int node = 0, depth = 1; node < labels.Count; depth += _growths[labels[node++] + 1])
        {
            LoopRole role = _roles[labels[node] + 1];
            if (role == LoopRole.None)
            {
                continue;
            }

            if (top + 2 >= open.Length)
            {
                Array.Resize(ref open, 2 * open.Length);
            }

            if (role == LoopRole.End)
            {
                while (open[top].Depth == depth)
                {
                    top--;
                }

                runs++;
                continue;
            }

            OperatorTier? tier = _tiers[_origins[labels[node] + 1]];
            if (role == LoopRole.Operand)
            {
                bool startsRun = open[top].Depth != depth;
                top += startsRun ? 1 : 0;
                open[top] = new Open(depth, startsRun ? null : open[top].Tier, chains.Heads.Count);
                chains.Heads.Add(None);
            }
            else
            {
                while (open[top].Tier is OperatorTier pending && pending.BindsBefore(tier!))
                {
                    top--;
                }

                chains.Links.Add((_origins[labels[node] + 1], chains.Heads[open[top].Operand]));
                chains.Heads[open[top].Operand] = chains.Links.Count - 1;
            }

            if (tier is { HasRightOperand: true })
            {
                open[++top] = new Open(depth, tier, None);
            }
        }

        return runs;
    }

    /// <summary>For each operand, a list of the operators whose text starts with it, the outermost first.</summary>
    private sealed class Chains
    {
        public BlockList<int> Heads { get; } = [];

        public BlockList<(int Operator, int Next)> Links { get; } = [];
    }

    /// <summary>A run or a waiting operator, with the number of the operand that its text starts with.</summary>
    private readonly record struct Open(int Depth, OperatorTier? Tier, int Operand);
}
