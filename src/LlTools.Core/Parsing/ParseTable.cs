using System.Runtime.CompilerServices;
using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>
/// An LL(1) table as the parser runs it. Productions that derive nothing are left out, so that an error is found
/// at the first token that no sentence can have there.
/// </summary>
internal sealed class ParseTable : ITopDownGrammar, IPredictor
{
    public const int Empty = ParserStep.Stuck;

    private const int MostDenseCells = 16 << 20;

    private static readonly ConditionalWeakTable<LL1Table, ParseTable> Compiled = new();

    private readonly int _width;
    private readonly int[]? _dense;
    private readonly (int[] Terminals, int[] Productions)[] _sparse = [];

    internal ParseTable(LL1Table table, CancellationToken cancellation, int mostDenseCells = MostDenseCells)
    {
        Source = table;
        Grammar = table.Owner;
        LeftRecursion
            .Of(Grammar)
            .Refuse(
                "a predictive parser",
                "Pipe the grammar through "
                    + $"{(Grammar.Precedence.Count > 0 ? "" : "Remove-LeftRecursion or ")}ConvertTo-LL1Grammar "
                    + "first, or parse it as it is with Invoke-PredictiveParse -Adaptive."
            );
        table.RequireRoomForAll();
        RefuseOpenConflicts(table);
        Pushes = PushesOf(Grammar);
        _width = Token.Unknown(Grammar) + 1;
        if ((long)Grammar.NonterminalCount * _width <= mostDenseCells)
        {
            _dense = [.. Enumerable.Repeat(Empty, Grammar.NonterminalCount * _width)];
        }
        else
        {
            _sparse = new (int[], int[])[Grammar.NonterminalCount];
        }

        Fill(cancellation);
        BreakLoopsAtEnd();
    }

    public LL1Table Source { get; }

    public Grammar Grammar { get; }

    /// <summary>The symbol codes of each body, last first, as they go on the stack.</summary>
    public int[][] Pushes { get; }

    public FusedTable Fused => field ??= new FusedTable(Grammar.NonterminalCount, Grammar.End, Pushes, this);

    public TokenContexts Contexts => ViableTerminals.ContextsOf(Grammar);

    /// <summary>The production for a nonterminal and a lookahead, or <see cref="Empty"/>.</summary>
    public int this[int nonterminal, int terminal]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _dense is not null ? _dense[(nonterminal * _width) + terminal] : Search(nonterminal, terminal);
    }

    /// <exception cref="GrammarException">The grammar is left-recursive, or has open conflicts.</exception>
    public static ParseTable Of(LL1Table table, CancellationToken cancellation) =>
        Compiled.GetValue(table, t => new ParseTable(t, cancellation));

    public static int[][] PushesOf(Grammar grammar)
    {
        int[][] pushes = new int[grammar.Productions.Count][];
        for (int i = 0; i < pushes.Length; i++)
        {
            pushes[i] = Array.ConvertAll(grammar.Productions[i].Right, symbol => symbol.Code);
            Array.Reverse(pushes[i]);
        }

        return pushes;
    }

    public int Predict(int nonterminal, IParserStack stack, ITokenSource tokens) => this[nonterminal, tokens.Peek(0)];

    public IPredictor NewPredictor(CancellationToken cancellation) => this;

    public ParserSimulator NewSimulator(CancellationToken cancellation) => new TableSimulator(this, cancellation);

    private static void RefuseOpenConflicts(LL1Table table)
    {
        List<LL1Conflict> open = [.. table.OpenConflicts];
        if (open.Count == 0)
        {
            return;
        }

        string advice =
            "Get-LL1Conflict explains each and its way out, such as ConvertTo-LL1Grammar, "
            + "or New-LL1Table -Resolve Greedy for a dangling else. "
            + "Invoke-PredictiveParse -Adaptive takes any grammar as it is.";
        throw new GrammarException(
            ErrorId.OpenConflicts,
            $"Grammar {Prose.Quote(table.Grammar)} is not LL(1): its table has "
                + $"{Prose.Count(open.Count, "open conflict")}, at "
                + $"{Prose.List(open.Select(conflict => conflict.ToString()), most: 4)}. {advice}"
        );
    }

    private void Fill(CancellationToken cancellation)
    {
        bool[] productive = [.. Grammar.Productions.Select(Derivability.Of(Grammar).IsProductive)];
        for (int n = 0; n < Grammar.NonterminalCount; n++)
        {
            cancellation.ThrowIfCancellationRequested();
            List<TableCell> cells = [.. Source.Row(n).Where(cell => productive[cell.Chosen!.Index])];
            if (_dense is null)
            {
                _sparse[n] = ([.. cells.Select(cell => cell.Terminal)], [.. cells.Select(cell => cell.Chosen!.Index)]);
            }
            else
            {
                cells.ForEach(cell => Set(n, cell.Terminal, cell.Chosen!.Index));
            }
        }
    }

    // Matching a $ in a body consumes nothing, so S → $ S would loop without being left-recursive.
    private void BreakLoopsAtEnd()
    {
        var expands = new Digraph(Grammar.NonterminalCount);
        for (int n = 0; n < Grammar.NonterminalCount; n++)
        {
            foreach (
                int code in this[n, Grammar.End] is int production and not Empty
                    ? Pushes[production].Where(code => code < 0)
                    : []
            )
            {
                expands.Add(n, ~code);
            }
        }

        // A nonterminal that comes back with only the end of input ahead never finishes, by error or by loop.
        foreach (int n in expands.CyclicComponents().SelectMany(cycle => cycle))
        {
            Set(n, Grammar.End, Empty);
        }
    }

    private void Set(int nonterminal, int terminal, int production)
    {
        if (_dense is null)
        {
            _sparse[nonterminal].Productions[Array.BinarySearch(_sparse[nonterminal].Terminals, terminal)] = production;
        }
        else
        {
            _dense[(nonterminal * _width) + terminal] = production;
        }
    }

    private int Search(int nonterminal, int terminal) =>
        Array.BinarySearch(_sparse[nonterminal].Terminals, terminal) is int found and >= 0
            ? _sparse[nonterminal].Productions[found]
            : Empty;
}
