using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>
/// The predictive parser, with its results, traces and recovery. It takes its choices from an LL(1) table, or from
/// adaptive prediction.
/// </summary>
internal sealed class PredictiveParser
{
    private readonly ITopDownGrammar _grammar;
    private readonly LL1Table? _table;
    private readonly AdaptiveParser? _adaptive;
    private readonly RecoveryOptions _options;
    private readonly Work _work;

    /// <summary>It refuses a table with left recursion or open conflicts.</summary>
    public PredictiveParser(LL1Table table, RecoveryOptions options, Work work)
    {
        (_grammar, _table, _options, _work) = (ParseTable.Of(table, work.Cancellation), table, options, work);
        YaccAgreement.WarnOfDeparture(table.Owner, "An LL(1) table", work);
    }

    public PredictiveParser(AdaptiveGrammar grammar, RecoveryOptions options, Work work) =>
        (_grammar, _adaptive, _options, _work) = (grammar, new AdaptiveParser(grammar, work), options, work);

    public bool Accepts(ParserInput input)
    {
        bool accepted = _adaptive?.Accepts(new TokenList(input)) ?? ByTable(TokenList.ReadOnce(input)).Accepts();
        if (!accepted)
        {
            WarnIfLostToResolution(input);
        }

        return accepted;
    }

    public ParseResult Parse(ParserInput input)
    {
        var tokens = new TokenList(input);
        if (TreeOf(tokens) is ParseTree tree)
        {
            // A table that resolves its conflicts has chosen its own tree, on purpose.
            return new ParseResult(_table, input, tree, [])
            {
                SeeksPreferredTree = _table is not { ConflictCount: > 0 },
            };
        }

        var machine = new StackMachine(_grammar, TokenList.ForRecovery(input) ?? tokens, _options, _work);
        try
        {
            _ = Run(machine, input).LastOrDefault();
            ParseTree? recovered = machine.Tree is null
                ? null
                : _adaptive?.PreferredAfterRecovery(machine.Tree) ?? machine.Tree;
            return new ParseResult(_table, input, recovered, machine.Errors);
        }
        catch (PredictionLimitException)
        {
            _work.Warn?.Invoke(
                $"The input {input.QuotedLabel} needs too much lookahead for recovery, "
                    + "so it has no tree and may have more errors."
            );
            List<SyntaxError> errors = machine.Errors;
            return new ParseResult(null, input, null, errors.Count > 0 ? errors : [_adaptive!.FirstError(tokens)!]);
        }
    }

    public IEnumerable<TraceStep> Trace(ParserInput input)
    {
        var parsed = new TokenList(input);
        TokenList tokens = TokenList.ForRecovery(input) ?? parsed;
        var machine = new StackMachine(_grammar, tokens, _options, _work) { Guide = GuideFor(parsed) };
        using IEnumerator<Move> moves = Run(machine, input).GetEnumerator();

        // A row shows the coming tokens, so it waits until the parser has settled them.
        var waiting = new Queue<Move>();
        int step = 0;
        for (bool isRunning = true; isRunning; )
        {
            if (isRunning = MoveNext(moves))
            {
                waiting.Enqueue(moves.Current);
            }

            while (waiting.Count > 0 && (!isRunning || IsShown(waiting.Peek())))
            {
                yield return new TraceStep(_table, _grammar.Grammar, tokens, ++step, waiting.Dequeue());
            }
        }

        bool IsShown(Move move) => move.Position + TraceStep.MostSymbols < tokens.FirstUnsettled;
    }

    private static bool MoveNext(IEnumerator<Move> moves)
    {
        try
        {
            return moves.MoveNext();
        }
        catch (PredictionLimitException)
        {
            throw new GrammarException(
                ErrorId.LimitExceeded,
                "The trace exceeds the limits of adaptive prediction, since its choices look too far ahead. "
                    + "Without -Trace, Earley's algorithm takes over."
            );
        }
    }

    private FastParser ByTable(TokenList tokens) =>
        new(_grammar, _grammar.NewPredictor(_work.Cancellation), tokens, _work);

    private ParseTree? TreeOf(TokenList tokens)
    {
        if (_adaptive is not null)
        {
            return _adaptive.Parse(tokens);
        }

        return ByTable(tokens).Parse() is IReadOnlyList<int> labels
            ? new ParseTree(_grammar.Grammar, tokens, labels)
            : null;
    }

    // Among several trees, the trace should build the one that a result has.
    private IReadOnlyList<int>? GuideFor(TokenList tokens)
    {
        if (_adaptive?.Parse(tokens) is not { MayHaveRivals: true } tree)
        {
            return null;
        }

        if (tree.Grammar == _grammar.Grammar)
        {
            return tree.Labels;
        }

        _work.Warn?.Invoke(
            $"The input {tokens.Input.QuotedLabel} may have several trees. "
                + "The trace takes the first productions that lead to a parse, and a result's Tree can differ."
        );
        return null;
    }

    private IEnumerable<Move> Run(StackMachine machine, ParserInput input)
    {
        bool accepted = false;
        foreach (Move move in machine.Run())
        {
            accepted = move.Kind == StepKind.Accept;
            yield return move;
        }

        if (machine.GaveUp)
        {
            _work.Warn?.Invoke(
                $"The parse of {input.QuotedLabel} stopped after {Prose.Count(_options.MaxErrors, "error")}. "
                    + "There are more: raise -MaxErrors to see them."
            );
        }

        if (!accepted)
        {
            WarnIfLostToResolution(input);
        }
    }

    // A resolved conflict can reject a true sentence, and the user must not take that for the grammar's verdict.
    private void WarnIfLostToResolution(ParserInput input)
    {
        if (_table is not { ConflictCount: > 0 } || _work.Warn is null)
        {
            return;
        }

        var rules = DottedRules.Of(_table.Owner, _work.Cancellation);
        if (EarleyChart.TryParse(rules, new TokenList(input), ChartPurpose.Verdict, _work)?.Root is not null)
        {
            _work.Warn(
                $"Grammar {Prose.Quote(_table.Grammar)} does have the sentence {input.QuotedLabel}. "
                    + "It is rejected only because -Resolve "
                    + $"{_table.Resolution} passed over a "
                    + "production that it needs. "
                    + "With -Adaptive it is accepted."
            );
        }
    }
}
