using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Parsing;

/// <summary>The outcome of parsing one input.</summary>
public class ParseResult : IHasTable
{
    private readonly LL1Table? _table;
    private readonly Grammar _grammar;
    private readonly ParseTree? _tree;

    internal ParseResult(LL1Table? table, ParserInput input, ParseTree? tree, IList<SyntaxError> errors)
    {
        _table = table;
        _grammar = input.Grammar;
        _tree = tree;
        Input = input.Label;
        Errors = new ItemList<SyntaxError>(errors);
    }

    public string Grammar => _grammar.Name;

    /// <summary>The path, or the start of the text.</summary>
    public string Input { get; }

    public bool Accepted => Errors.Count == 0;

    public int ErrorCount => Errors.Count;

    public ItemList<SyntaxError> Errors { get; }

    /// <summary>The tree of the grammar that was run.</summary>
    public ParseNode? Tree => _tree?.Root;

    /// <summary>The tree of the grammar as its author wrote it. It is built when first asked for.</summary>
    public ParseNode? SourceTree => SourceRoot(CancellationToken.None);

    Grammar IHasGrammar.Owner => _grammar;

    LL1Table? IHasTable.Table => _table;

    public override string ToString() => Accepted ? "Accepted" : $"Rejected. {Errors[0]}";

    internal ParseNode? SourceRoot(CancellationToken cancellation) => _tree?.ToSource(cancellation).Root;
}
