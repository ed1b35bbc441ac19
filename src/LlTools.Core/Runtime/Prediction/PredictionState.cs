using System.Runtime.CompilerServices;

namespace LlTools.Runtime;

/// <summary>A production that is still in the race, with the stacks that it may have led to.</summary>
/// <param name="Production">Its index.</param>
/// <param name="Stacks">Those that no preferred production has too.</param>
/// <param name="HasLeftRule">Whether all of them have finished the production and gone on with the real stack.</param>
/// <param name="HasRival">Whether it may have taken a stack from another production, which is an ambiguity.</param>
internal readonly record struct Contender(int Production, StackSet Stacks, bool HasLeftRule, bool HasRival);

/// <summary>
/// A state of the lookahead DFA. Most read a token. Where that token can also follow the rule, states that read the
/// parser's stack come next, so a choice is remembered for exactly the part of the stack that it depended on.
/// </summary>
internal sealed class PredictionState
{
    public const int Undecided = -1;

    /// <summary>No production can take the last token.</summary>
    public const int Failed = ParserStep.Stuck;

    /// <summary>In place of <see cref="Nonterminal"/> once the contenders stand on more than the rule itself.</summary>
    public const int NoRule = -1;

    private static readonly Edge?[] NoEdges = new Edge?[1];

    private Edge?[] _edges = NoEdges;
    private int _edgeCount;

    /// <summary>In order of preference. Empty in a state that reads the stack.</summary>
    public Contender[] Contenders { get; init; } = [];

    /// <summary>The rule whose FOLLOW set says what can come once a contender's stack is empty.</summary>
    public int Nonterminal { get; init; } = NoRule;

    public bool ReadsStack { get; init; }

    /// <summary>What the contenders can take next, once a lexer has asked.</summary>
    public TokenContext? Context { get; set; }

    /// <summary>The production that has won, or one of the constants.</summary>
    public int Outcome { get; init; } = Undecided;

    /// <summary>Whether another production may lead to a parse as well as the winner.</summary>
    public bool IsAmbiguous { get; init; }

    /// <summary>Whether the first contender is likely to win. It is switched off once that has proved wrong.</summary>
    public bool IsWorthGuessing { get; set; }

    /// <summary>Any thread may call this while another adds edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Edge? Follow(int key)
    {
        Edge?[] edges = _edges;
        int mask = edges.Length - 1;
        for (int slot = key & mask; ; slot = (slot + 1) & mask)
        {
            Edge? edge = edges[slot];
            if (edge is null || edge.Key == key)
            {
                return edge;
            }
        }
    }

    public Edge Add(Edge edge)
    {
        if (++_edgeCount > _edges.Length / 2)
        {
            var larger = new Edge?[Math.Max(4, 2 * _edges.Length)];
            foreach (Edge? known in _edges)
            {
                Put(larger, known);
            }

            Volatile.Write(ref _edges, larger);
        }

        Put(_edges, edge);
        return edge;
    }

    private static void Put(Edge?[] edges, Edge? edge)
    {
        if (edge is not null)
        {
            int slot = edge.Key & (edges.Length - 1);
            while (edges[slot] is not null)
            {
                slot = (slot + 1) & (edges.Length - 1);
            }

            Volatile.Write(ref edges[slot], edge);
        }
    }

    /// <param name="key">A terminal, or a symbol of the stack.</param>
    /// <param name="target">Where it leads.</param>
    /// <param name="absorbed">How many symbols of the real stack the target's contenders have taken in.</param>
    internal sealed class Edge(int key, PredictionState target, int absorbed)
    {
        public readonly int Key = key;
        public readonly PredictionState Target = target;
        public readonly int Absorbed = absorbed;
    }
}
