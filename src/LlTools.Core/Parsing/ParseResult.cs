using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Parsing;

/// <summary>The outcome of parsing one input.</summary>
public class ParseResult : IHasTable
{
    private static readonly ItemList<SyntaxError> NoErrors = new([]);

    private readonly LL1Table? _table;
    private readonly Grammar _grammar;
    private readonly ParseTree? _parsed;
    private ParseTree? _tree;
    private ParseTree? _sourceTree;

    internal ParseResult(LL1Table? table, ParserInput input, ParseTree? tree, IList<SyntaxError> errors)
    {
        _table = table;
        _grammar = input.Grammar;
        _parsed = tree;
        Input = input.Label;
        Errors = errors.Count == 0 ? NoErrors : new ItemList<SyntaxError>(errors);
    }

    public string Grammar => _grammar.Name;

    /// <summary>The path, or the start of the text.</summary>
    public string Input { get; }

    public bool Accepted => Errors.Count == 0;

    public int ErrorCount => Errors.Count;

    public ItemList<SyntaxError> Errors { get; }

    /// <summary>The tree of the grammar that was run.</summary>
    public ParseNode? Tree => TreeAsRun(CancellationToken.None)?.Root;

    /// <summary>The tree of the grammar as its author wrote it. It is built when first asked for.</summary>
    public ParseNode? SourceTree => SourceRoot(CancellationToken.None);

    /// <summary>Whether the source tree must be the one that parsing with the source grammar would give.</summary>
    internal bool SeeksPreferredTree { get; init; }

    /// <summary>Whether the tree stays in the form that the parser made of the grammar, as CYK's does.</summary>
    internal bool ShowsOwnForm { get; init; }

    Grammar IHasGrammar.Owner => _grammar;

    LL1Table? IHasTable.Table => _table;

    public override string ToString() => Accepted ? "Accepted" : $"Rejected. {Errors[0]}";

    internal ParseNode? SourceRoot(CancellationToken cancellation)
    {
        if (_sourceTree is null && TreeAsRun(cancellation) is ParseTree tree)
        {
            _sourceTree = (SeeksPreferredTree ? SourceTrees.Reparse(tree, cancellation) : null)
                ?? tree.ToSource(cancellation);
        }

        return _sourceTree?.Root;
    }

    private ParseTree? TreeAsRun(CancellationToken cancellation) =>
        _tree ??= ShowsOwnForm ? _parsed : _parsed?.RestoredTo(_grammar, cancellation);
}
