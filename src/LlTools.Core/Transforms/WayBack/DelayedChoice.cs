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

    // By label plus one, so that a token needs no branch of its own.
    private readonly Choice[] _choices;

    /// <param name="basis">The grammar that was rewritten.</param>
    /// <param name="bodies">The new productions.</param>
    /// <param name="heads">Their nonterminals.</param>
    /// <param name="readings">By production: a single one, or one for each remainder of the body's last symbol.</param>
    public DelayedChoice(Grammar basis, List<Alternative> bodies, int[] heads, IReadOnlyList<Reading[]> readings)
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
        HashSet<Symbol> tails = [.. bodies.Where((_, i) => readings[i].Length > 1).Select(body => body.Symbols[^1])];
        _choices =
        [
            new Choice(TreeLabels.Leaf, 0, false, false),
            .. bodies.Select(
                (body, i) =>
                    new Choice(
                        FirstReadings[i],
                        body.Symbols.Count(tails.Contains),
                        readings[i].Length > 1,
                        tails.Contains(Symbol.Nonterminal(heads[i]))
                    )
            ),
        ];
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
        // Going backwards, a stack holds the remainders of the tails that have no parent yet. A last child lies
        // deepest.
        int[] labels = TemplateMachine.WorkingCopy(preorder);
        int[] stack = new int[64];
        (Choice[] choices, int[] remainders) = (_choices, Remainders);
        for (int node = preorder.Count - 1, depth = 0; node >= 0; node--)
        {
            (int reading, int tails, bool dependsOnTail, bool isTail) = choices[labels[node] + 1];
            depth -= tails;
            labels[node] = reading += dependsOnTail ? stack[depth] : 0;
            if (isTail)
            {
                if (depth == stack.Length)
                {
                    Array.Resize(ref stack, 2 * depth);
                }

                stack[depth++] = remainders[reading];
            }
        }

        return new FlatTree(_machine.Run(labels));
    }

    // A tail is a nonterminal that ends a body with several readings. Tails counts those in this body.
    private readonly record struct Choice(int FirstReading, int Tails, bool DependsOnTail, bool IsTail);
}
