using LlTools.Analysis;
using LlTools.Lexing;

namespace LlTools.Parsing;

/// <summary>The table-driven LL(1) parser. It refuses a table with left recursion or open conflicts.</summary>
internal sealed class PredictiveParser(LL1Table table, CancellationToken cancellation)
{
    private readonly ParseTable _table = ParseTable.Of(table, cancellation);

    public bool Accepts(ParserInput input) => Recognizer.Accepts(_table, input, cancellation);

    public ParseResult Parse(ParserInput input)
    {
        var tokens = new TokenList(input);
        return Recognizer.Parse(_table, tokens, cancellation) is ParseTree tree
            ? new ParseResult(table, input, tree, [])
            : new ParseResult(table, input, null, [.. new StackMachine(_table, tokens, cancellation).Run().Select(move => move.Error).OfType<SyntaxError>()]);
    }

    public IEnumerable<TraceStep> Trace(ParserInput input)
    {
        var tokens = new TokenList(input);
        return new StackMachine(_table, tokens, cancellation).Run().Select((move, i) => new TraceStep(table, tokens, i + 1, move));
    }
}
