using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Parsing;

/// <summary>The predictive parser one move at a time, for traces and errors.</summary>
internal sealed class StackMachine(ParseTable table, TokenList tokens, CancellationToken cancellation)
{
    public IEnumerable<Move> Run()
    {
        Grammar grammar = table.Grammar;
        var meter = new StepMeter(cancellation);
        ParserStack? stack = ParserStack.Start(grammar);
        ParserStack? afterMatch = stack;
        int position = 0;
        for (long steps = 1; ; steps++)
        {
            if (steps % StepMeter.Interval == 0)
            {
                meter.Check(position);
            }

            int lookahead = tokens[position].Terminal;
            if (stack is null && lookahead == grammar.End)
            {
                yield return new Move(StepKind.Accept, stack, position);
                yield break;
            }

            if (stack?.Top == Symbol.Terminal(lookahead))
            {
                yield return new Move(StepKind.Match, stack, position);
                stack = stack.Rest;
                (afterMatch, position) = lookahead == grammar.End ? (afterMatch, position) : (stack, position + 1);
            }
            else if (stack is { Top.IsNonterminal: true } && table[stack.Top.Index, lookahead] is int production and not ParseTable.Empty)
            {
                yield return new Move(StepKind.Expand, stack, position, grammar.Productions[production]);
                stack = stack.Expand(grammar.Productions[production]);
            }
            else
            {
                var error = new SyntaxError(tokens.Input, tokens[position], new Lookahead(table, cancellation).Expected(afterMatch));
                yield return new Move(StepKind.Error, stack, position, Error: error);
                yield break;
            }
        }
    }
}
