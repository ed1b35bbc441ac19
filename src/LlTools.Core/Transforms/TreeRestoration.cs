using LlTools.Grammars;

namespace LlTools.Transforms;

/// <summary>
/// The way back: turns a tree of a transformed grammar into the tree of its source, one linear pass a rewrite.
/// A tree is its labels in prefix order, a production's index for an inner node and <see cref="Leaf"/> for a token.
/// </summary>
internal static class TreeRestoration
{
    public const int Leaf = Provenance.Child;

    public static List<int> ToSource(Grammar grammar, IReadOnlyList<int> preorder, CancellationToken cancellation)
    {
        // Templates give postorder. Read backwards that is a prefix order too, so each pass feeds the next.
        List<int> labels = Mirror(grammar, preorder);
        for (Provenance? step = grammar.Provenance; step is not null; step = step.Previous)
        {
            cancellation.ThrowIfCancellationRequested();
            labels = Translate(step, labels);
        }

        return Mirror(grammar.Source, labels);
    }

    /// <summary>The prefix order of the tree's mirror image, which is its postorder reversed.</summary>
    public static List<int> Mirror(Grammar grammar, IReadOnlyList<int> prefix)
    {
        int[] arities = [.. grammar.Productions.Select(production => production.Right.Length)];
        List<int> postfix = new(prefix.Count);
        var open = new Stack<(int Label, int Missing)>();
        foreach (int label in prefix)
        {
            (int Label, int Missing) node = (label, label == Leaf ? 0 : arities[label]);
            while (node.Missing == 0 && open.Count > 0)
            {
                postfix.Add(node.Label);
                node = open.Pop();
                node.Missing--;
            }

            open.Push(node);
        }

        postfix.Add(open.Pop().Label);
        postfix.Reverse();
        return postfix;
    }

    private static List<int> Translate(Provenance step, List<int> labels)
    {
        List<int> result = new(labels.Count);
        var pending = new Stack<int>([Provenance.Child]);
        int next = 0;
        while (pending.Count > 0)
        {
            int entry = pending.Pop();
            int[]? expansion = entry < Provenance.Child ? step.Shared[Provenance.Call(entry)]
                : entry == Provenance.Child && labels[next++] is int label and not Leaf ? step.Templates[label]
                : null;
            if (expansion is null)
            {
                result.Add(result.Count < Limits.TreeNodes ? entry : throw Limits.Exceeded("The source tree", Limits.TreeNodes, "nodes"));
                continue;
            }

            foreach (int part in expansion)
            {
                pending.Push(part);
            }
        }

        return result;
    }
}
