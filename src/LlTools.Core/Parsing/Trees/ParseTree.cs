using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;
using LlTools.Transforms;

namespace LlTools.Parsing;

/// <summary>
/// A tree as flat arrays. A node is its index in preorder, and its label is a production's index or
/// <see cref="TreeLabels.Leaf"/>. The leaves are the tokens, in order.
/// </summary>
/// <param name="grammar">Whose productions the labels are.</param>
/// <param name="tokens">The leaves.</param>
/// <param name="labels">A tree of the grammar, without skipped tokens.</param>
/// <param name="fates">By token, after recovery. Null for correct input.</param>
/// <param name="splicesHelpers">Whether the children of an EBNF helper take its place.</param>
internal sealed class ParseTree(
    Grammar grammar,
    TokenList tokens,
    IReadOnlyList<int> labels,
    TokenFate[]? fates = null,
    bool splicesHelpers = false
)
{
    /// <summary>The label of a leaf that is no part of its parent's body.</summary>
    public const int Skipped = -2;

    private readonly IReadOnlyList<int> _derivation = labels;
    private readonly TokenFate[]? _fates = fates;
    private TreeIndex? _index;
    private ParseTree? _source;

    public Grammar Grammar { get; } = grammar;

    public TokenList Tokens { get; } = tokens;

    public IReadOnlyList<int> Labels { get; } = fates is null ? labels : WithSkipped(labels, fates);

    public ParseNode Root => new(this, 0);

    /// <summary>Whether the input may have other trees, among which this one was chosen.</summary>
    public bool MayHaveRivals { get; init; }

    public bool SplicesHelpers => splicesHelpers;

    /// <summary>The index of its first leaf among the tokens, which can hold more than this tree.</summary>
    public int FirstToken { get; init; }

    public int[] LabelArray => field ??= TreeLabels.AsArray(Labels);

    /// <summary>By production.</summary>
    public NodeKind[] Kinds => Facts.Kinds;

    public int[] Arities => Facts.Arities;

    /// <summary>What depends only on the grammars. The trees of a stream share it.</summary>
    public TreeFacts Facts
    {
        get => field ??= TreeFacts.Of(Grammar, Tokens.Input.Grammar);
        init;
    }

    private int[] Parents => field ??= FindParents();

    private TreeIndex Index => _index ??= Measure();

    /// <summary>The same parse in the grammar as its author wrote it.</summary>
    public ParseTree ToSource(CancellationToken cancellation) =>
        splicesHelpers ? this : _source ??= Restored(Grammar.Source, splices: true, cancellation);

    /// <summary>The same parse in a grammar that this one was made from.</summary>
    public ParseTree RestoredTo(Grammar ancestor, CancellationToken cancellation) =>
        ancestor == Grammar ? this : Restored(ancestor, splices: false, cancellation);

    /// <summary>The sentence that recovery made of the input.</summary>
    public ParserInput RepairedInput()
    {
        int last = _fates!.Length - 1;
        IEnumerable<int> kept = Enumerable
            .Range(0, last)
            .Where(i => _fates[i] != TokenFate.Skipped && Tokens[i].Terminal != Grammar.End);
        return ParserInput.FromScanned(
            Tokens.Input.Grammar,
            Tokens.Input.Source,
            [.. kept.Append(last).Select(i => Tokens[i])]
        );
    }

    /// <summary>
    /// Our tokens in another tree of that sentence, unless it matches the end of input more or less often.
    /// </summary>
    public ParseTree WithDerivationOf(ParseTree other) =>
        other.Labels.Count(label => label == TreeLabels.Leaf) == _derivation.Count(label => label == TreeLabels.Leaf)
            ? new ParseTree(other.Grammar, Tokens, other.Labels, _fates)
            : this;

    /// <summary>Null for a token, and for a rule that is a leaf.</summary>
    public Production? ProductionOf(int node) =>
        Labels[node] is int label and >= 0 && Kinds[label] != NodeKind.Leaf ? Grammar.Productions[label] : null;

    public Symbol SymbolOf(int node) =>
        Labels[node] is int label and >= 0
            ? Symbol.Nonterminal(Grammar.Productions[label].Left)
            : SymbolOfTerminal(TokenOf(node).Terminal);

    public Symbol SymbolOfTerminal(int scanned) => Symbol.Terminal(Facts.Terminals[scanned]);

    public int FirstTokenOf(int node) => node == 0 ? FirstToken : Index.FirstTokens[node];

    /// <summary>The next node in preorder, past the inside of a rule that is a leaf.</summary>
    public int After(int node) =>
        Labels[node] is int label and >= 0 && Kinds[label] == NodeKind.Leaf ? EndOf(node) : node + 1;

    /// <summary>Null for the root.</summary>
    public int? ParentOf(int node) => node == 0 ? null : Parents[2 * node];

    public Label? LabelOf(int node) =>
        node > 0 && Parents[(2 * node) + 1] is int label and >= 0 ? Facts.Labels[label] : null;

    public Token TokenOf(int leaf) => Tokens[Index.FirstTokens[leaf]];

    public bool IsSkipped(int node) => Labels[node] == Skipped;

    /// <summary>Whether the node has tokens, and recovery made them all up.</summary>
    public bool IsMissing(int node) =>
        _fates is not null
        && Index.FirstTokens[node] is int first
        && Index.FirstTokens[EndOf(node)] is int after
        && after > first
        && Enumerable.Range(first, after - first).All(token => _fates[token] == TokenFate.Missing);

    /// <summary>The index after the node's last descendant.</summary>
    public int EndOf(int node) => node == 0 ? Labels.Count : Index.Ends[node];

    /// <summary>Whether the node is an EBNF helper that this tree does not show.</summary>
    public bool IsSpliced(int node) =>
        splicesHelpers && node > 0 && Labels[node] is int label and >= 0 && Kinds[label] == NodeKind.Helper;

    /// <summary>The symbol of a name that nodes of this tree can have.</summary>
    public Symbol RequireSymbol(string name)
    {
        if (Grammar.Names.Find(name) is null && Tokens.Input.Grammar.Names.Find(name) is not null)
        {
            throw new GrammarException(
                ErrorId.UnknownSymbol,
                $"The symbol {Prose.Quote(name)} was made by a transform, so the source tree lacks it. "
                    + "Pipe in the result's Tree."
            );
        }

        Symbol symbol = Grammar.Names.Require(name);
        return !splicesHelpers || symbol.IsTerminal || !Grammar.IsHelper(symbol.Index)
            ? symbol
            : throw new GrammarException(
                ErrorId.UnknownSymbol,
                $"The symbol {Prose.Quote(name)} is a part of an EBNF rule, "
                    + "and has no node of its own in a source tree."
            );
    }

    [MethodImpl(Jit.Optimize)]
    public ParseNode[] ChildrenOf(int node)
    {
        int[] ends = Index.Ends;
        int end = After(node) == node + 1 ? EndOf(node) : node;
        int count = 0;
        for (int child = FirstShown(node + 1, end); child < end; child = FirstShown(ends[child], end))
        {
            count++;
        }

        ParseNode[] children = count == 0 ? [] : new ParseNode[count];
        for (int i = 0, child = node + 1; i < count; child = ends[child])
        {
            child = FirstShown(child, end);
            children[i++] = new ParseNode(this, child);
        }

        return children;
    }

    /// <summary>From the node's first token to its last. A node without tokens stands before the next one.</summary>
    public (int Start, int End) SpanOf(int node) =>
        SpanOfTokens(Index.FirstTokens[node], Index.FirstTokens[EndOf(node)]);

    public (int Start, int End) SpanOfTokens(int first, int after)
    {
        // A DEDENT stands at the next line's first token, which is no part of its block.
        while (after > first + 1 && Tokens[after - 1].Terminal == Facts.Dedent)
        {
            after--;
        }

        return (Tokens[first].Start, after > first ? Tokens[after - 1].End : Tokens[first].Start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstShown(int node, int end)
    {
        while (node < end && IsSpliced(node))
        {
            node++;
        }

        return node;
    }

    private ParseTree Restored(Grammar ancestor, bool splices, CancellationToken cancellation)
    {
        FlatTree restored = TreeLabels.Restore(Grammar, ancestor, _derivation, cancellation);
        return new ParseTree(ancestor, Tokens, restored.Labels, _fates, splices)
        {
            FirstToken = FirstToken,
            _index =
                ancestor == Grammar ? _index
                : _fates is null && FirstToken == 0 ? restored.Index
                : null,
        };
    }

    // Two numbers for each node: the parent that the tree shows, and the index of its label or -1. Only the first
    // question about a parent or a label pays for this.
    private int[] FindParents()
    {
        int[] parents = new int[2 * Labels.Count];
        for (int node = 0; node < Labels.Count; node++)
        {
            int shown = IsSpliced(node) ? parents[2 * node] : node;
            for (int child = node + 1, position = 0; child < EndOf(node); child = EndOf(child))
            {
                parents[2 * child] = shown;
                parents[(2 * child) + 1] = IsSkipped(child) ? -1 : Facts.FirstLabels[Labels[node]] + position++;
            }
        }

        return parents;
    }

    // A skipped token goes right after the leaf before it, which makes it a child of a node that spans the gap.
    private static List<int> WithSkipped(IReadOnlyList<int> labels, TokenFate[] fates)
    {
        List<int> woven = new(labels.Count);
        int token = 0;
        foreach (int label in labels)
        {
            woven.Add(label);
            for (token += label == TreeLabels.Leaf ? 1 : 0; fates[token] == TokenFate.Skipped; token++)
            {
                woven.Add(Skipped);
            }
        }

        return woven;
    }

    // Going backwards, a stack holds the ends of the subtrees that have no parent yet. A node's last child lies
    // deepest.
    [MethodImpl(Jit.Optimize)]
    private TreeIndex Measure()
    {
        int count = Labels.Count;
        int[] arities = Arities;

        // The array of ends first holds the labels, so that those are read only once.
        int[] ends = TreeLabels.CopyTo(Labels, new int[count]);
        int[] firstTokens = TreeLabels.CountTokens(ends, FirstToken, new int[count + 1]);
        int[] stack = Scratch<int>.Borrow(1024);
        for (int node = count - 1, depth = 0; node >= 0; node--)
        {
            int label = ends[node];
            if (depth == stack.Length)
            {
                Array.Resize(ref stack, 2 * depth);
            }

            stack[depth] = node + 1;
            depth -= TreeLabels.ArityOf(arities, label);
            ends[node] = stack[depth];
            depth += label == Skipped ? 0 : 1;
        }

        Scratch<int>.Return(stack);
        return new TreeIndex(ends, firstTokens);
    }
}
