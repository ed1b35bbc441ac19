using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Transforms;

/// <summary>
/// Works on a tree as a list: a production's index for an inner node, and <see cref="Leaf"/> for a token.
/// </summary>
internal static class TreeLabels
{
    public const int Leaf = -1;

    /// <summary>The way back: from a tree in preorder to that of a grammar that this one was made from.</summary>
    public static FlatTree Restore(
        Grammar grammar,
        Grammar ancestor,
        IReadOnlyList<int> preorder,
        CancellationToken cancellation
    )
    {
        var tree = new FlatTree(preorder);
        foreach (Provenance step in StepsBetween(grammar, ancestor))
        {
            cancellation.ThrowIfCancellationRequested();
            tree = step.Undo(tree.Labels);
        }

        return tree;
    }

    /// <summary>The passes that restore a tree, in order. Translations that can be made in one pass are one.</summary>
    public static Provenance[] StepsBetween(Grammar grammar, Grammar ancestor) =>
        grammar.Provenance == ancestor.Provenance
            ? []
            : grammar.Cached(_ => new Plans()).GetOrAdd(ancestor, _ => Plan(grammar.Provenance!, ancestor.Provenance));

    /// <summary>The labels themselves if they are an array, and otherwise a copy.</summary>
    public static int[] AsArray(IReadOnlyList<int> labels) => labels as int[] ?? CopyTo(labels, new int[labels.Count]);

    /// <summary>Copies in bulk, which is far quicker than through the interface, and returns the target.</summary>
    public static int[] CopyTo(IReadOnlyList<int> labels, int[] target)
    {
        if (labels is BlockList<int> blocks)
        {
            blocks.CopyTo(target);
        }
        else
        {
            ((ICollection<int>)labels).CopyTo(target, 0);
        }

        return target;
    }

    public static void RequireFew(long nodes)
    {
        if (nodes > Limits.TreeNodes)
        {
            throw Limits.Exceeded("The parse tree", Limits.TreeNodes, "nodes");
        }
    }

    public static int[] AritiesOf(Grammar grammar) =>
        grammar.Cached(g => new Arities([.. g.Productions.Select(production => production.Right.Length)])).ByLabel;

    public static FlatTree FromPostorder(int[] arities, List<int> postorder) =>
        FromPostorder(arities, postorder.ToArray(), []);

    /// <summary>
    /// The nodes whose subtrees start with the same node of the postorder form a chain, and the preorder is those
    /// chains one after another. So counting them places every node, in two passes without a branch to mispredict.
    /// </summary>
    /// <param name="arities">By production.</param>
    /// <param name="postorder">The labels.</param>
    /// <param name="spare">An array to use if it is long enough, since fresh memory costs more than the passes.</param>
    [MethodImpl(Jit.Optimize)]
    public static FlatTree FromPostorder(int[] arities, int[] postorder, int[] spare)
    {
        int count = postorder.Length;
        (int[] labels, int[] ends) = (new int[count], new int[count]);
        int[] chains = spare.Length > count ? spare : new int[count + 1];
        Array.Clear(spare, 0, chains == spare ? count : 0);
        int[] starts = new int[64];
        for (int node = 0, depth = 0; node < count; node++, depth++)
        {
            if (depth == starts.Length)
            {
                Array.Resize(ref starts, 2 * depth);
            }

            starts[depth] = node;
            depth -= ArityOf(arities, postorder[node]);
            chains[starts[depth]]++;
        }

        for (int node = 0, depth = 0, end = 0; node < count; node++, depth++)
        {
            int label = postorder[node];
            starts[depth] = node;
            depth -= ArityOf(arities, label);
            end += chains[node];
            int place = end - (node - starts[depth] + 1);
            (labels[place], ends[place]) = (label, end);
        }

        return new FlatTree(labels, new TreeIndex(ends, CountTokens(labels, 0, chains)));
    }

    /// <summary>
    /// Fills the target with the number of tokens before each node and before the end, and returns it.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    public static int[] CountTokens(int[] preorder, int first, int[] target)
    {
        int tokens = target[0] = first;
        for (int node = 0; node < preorder.Length; node++)
        {
            tokens += preorder[node] >>> 31;
            target[node + 1] = tokens;
        }

        return target;
    }

    /// <summary>
    /// A leaf has no children, which is worked out without a branch that would often be guessed wrong.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ArityOf(int[] arities, int label)
    {
        int isInner = ~(label >> 31);
        return arities[label & isInner] & isInner;
    }

    private static Provenance[] Plan(Provenance latest, Provenance? before)
    {
        var steps = new Stack<Provenance>();
        for (Provenance? step = latest; step != before; step = step!.Previous)
        {
            steps.Push(step!);
        }

        var passes = new Stack<Provenance>();
        foreach (Provenance step in steps)
        {
            Translation? both =
                passes.Count > 0 && (step, passes.Peek()) is (Translation later, Translation earlier)
                    ? TranslationComposition.Of(later, earlier)
                    : null;
            if (both is not null)
            {
                passes.Pop();
            }

            passes.Push(both ?? step);
        }

        return [.. passes];
    }

    private sealed record Arities(int[] ByLabel);

    private sealed class Plans : ConcurrentDictionary<Grammar, Provenance[]>;
}
