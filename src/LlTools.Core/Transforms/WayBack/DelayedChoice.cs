using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Transforms;

/// <summary>What a new production may stand for, once it is known which of its tail's remainders was derived.</summary>
/// <param name="Remainder">Which of its own head's remainders it then derives.</param>
/// <param name="Derivation">
/// The steps of a leftmost derivation in the basis, with <see cref="Translation.Child"/> for each symbol.
/// </param>
internal sealed record Reading(int Remainder, int[] Derivation);

/// <summary>
/// The way back from <see cref="Determinization"/>. With X → x X | a and Y → x Y | b merged into one loop, only the
/// last token says which rule each x came from, so no template can. The readings are settled from the end backwards.
/// </summary>
internal sealed class DelayedChoice : Provenance
{
    private readonly TemplateMachine _machine;

    /// <param name="basis">The grammar that was rewritten.</param>
    /// <param name="bodies">The new productions.</param>
    /// <param name="readings">By production: a single one, or one for each remainder of the body's last symbol.</param>
    public DelayedChoice(Grammar basis, List<Alternative> bodies, IReadOnlyList<Reading[]> readings)
        : base(basis.Source, basis.Provenance)
    {
        List<Reading> all = [.. readings.SelectMany(choices => choices)];
        FirstReadings = new int[readings.Count + 1];
        for (int i = 0; i < readings.Count; i++)
        {
            FirstReadings[i + 1] = FirstReadings[i] + readings[i].Length;
        }

        Remainders = [.. all.Select(reading => reading.Remainder)];
        Arities = [.. all.Select(reading => reading.Derivation.Count(entry => entry == Translation.Child))];
        BasisArities = TreeLabels.AritiesOf(basis);

        Derivations = [.. all.Select(reading => reading.Derivation)];
        _machine = new TemplateMachine(
            Derivations,
            [.. readings.SelectMany((choices, i) => choices.Select(_ => bodies[i].Symbols))],
            []
        );
    }

    /// <summary>By production, where its readings start in the arrays below, and at the end their total.</summary>
    public int[] FirstReadings { get; }

    public int[] Remainders { get; }

    public int[] Arities { get; }

    public int[] BasisArities { get; }

    public int[][] Derivations { get; }

    [MethodImpl(Jit.Optimize)]
    public override FlatTree Undo(IReadOnlyList<int> preorder)
    {
        // Going backwards, a stack holds the readings of the subtrees that have no parent yet. A last child lies
        // deepest.
        int[] labels = TreeLabels.CopyTo(preorder, new int[preorder.Count]);
        int[] stack = new int[64];
        for (int node = labels.Length - 1, depth = 0; node >= 0; node--, depth++)
        {
            if (depth == stack.Length)
            {
                Array.Resize(ref stack, 2 * depth);
            }

            if (labels[node] is int production and not TreeLabels.Leaf)
            {
                int first = FirstReadings[production];
                depth -= Arities[first];
                labels[node] = FirstReadings[production + 1] - first == 1 ? first : first + Remainders[stack[depth]];
            }

            stack[depth] = labels[node];
        }

        (int[] restored, int count) = _machine.Run(labels);
        Array.Resize(ref restored, count);
        return new FlatTree(restored);
    }
}
