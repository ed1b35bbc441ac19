using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>The predictive parser one move at a time, for traces and for input with errors.</summary>
internal sealed partial class StackMachine(ITopDownGrammar form, TokenList tokens, RecoveryOptions options, Work work)
    : ITokenSource,
        IUnsettledTokens,
        IPredictor
{
    private readonly Grammar _grammar = form.Grammar;
    private readonly IPredictor _predictor = form.NewPredictor(work.Cancellation);
    private readonly StackCursor _cursor = new(form.Grammar) { Stack = ParserStack.Start(form.Grammar) };
    private readonly RecoveredTree _tree = new(form.Grammar, tokens.Input);
    private readonly Checkpoints _checkpoints = new();
    private long _moves;
    private int _position;
    private int? _inserted;
    private bool _isOver;

    // The furthest token that a choice has looked at.
    private int _horizon;

    /// <summary>The labels of a tree of the input, whose productions are taken in place of the predictor's.</summary>
    public IReadOnlyList<int>? Guide { get; init; }

    /// <summary>Set once the parse has reached the end of the input.</summary>
    public ParseTree? Tree { get; private set; }

    public TokenContexts Contexts => form.Contexts;

    private StackContexts StackContexts => field ??= new StackContexts(Contexts);

    private ParserStack? Stack
    {
        get => _cursor.Stack;
        set => _cursor.Stack = value;
    }

    public IEnumerable<Move> Run()
    {
        var meter = new StepMeter(work.Cancellation);
        StartAfresh();
        for (_moves = 1; !_isOver; _moves++)
        {
            if (_position == tokens.FirstUnsettled)
            {
                Settle(null, 0);
            }

            if (_moves % StepMeter.Interval == 0)
            {
                meter.Check(_position);
                work.Reached(tokens[_position].Start, tokens.Input.Source.Text.Length);
            }

            if (Step() is Move move)
            {
                yield return move;
                continue;
            }

            foreach (Move recovery in Recover())
            {
                yield return recovery;
            }
        }
    }

    /// <summary>The input as it will be once the planned edits are made.</summary>
    public int Peek(int ahead)
    {
        if (_inserted is int inserted && ahead-- == 0)
        {
            return inserted;
        }

        int position = _position;
        for (int i = 0; i < _plan.Count && _plan[i].Position - position <= ahead; i++)
        {
            ahead -= _plan[i].Position - position;
            position = _plan[i].Position + (_plan[i].Kind == EditKind.Delete ? 1 : 0);
            if (_plan[i].Kind == EditKind.Insert && ahead-- == 0)
            {
                return _plan[i].Terminal;
            }
        }

        _horizon = Math.Max(_horizon, position + ahead);
        return tokens.TerminalAt(position + ahead);
    }

    public int Settle(TokenContext? upper, int depth)
    {
        if (!tokens.Input.DependsOnParser || depth < 0)
        {
            return tokens.Settle(upper);
        }

        return tokens.Settle(
            StackContexts.Of(upper ?? Contexts.Empty, _cursor, depth, (Stack?.Depth ?? 0) + 1, _moves)
        );
    }

    public int Predict(int nonterminal, IParserStack stack, ITokenSource tokens)
    {
        (_predictor as AdaptivePredictor)?.Progress = _position;
        int predicted = _predictor.Predict(nonterminal, stack, tokens);
        return Guide is null ? predicted : Guide[_tree.Size.Labels];
    }

    // Null at an error.
    private Move? Step()
    {
        if (_inserted is null && _plan.Count > 0 && _plan[0].Position == _position)
        {
            return ApplyNextEdit();
        }

        ParserStack? before = Stack;
        int label = ParserStep.Take(_cursor, this, this, _grammar.End);
        return label switch
        {
            ParserStep.Stuck => null,
            ParserStep.Accepted => Finish(),
            ParserStep.Matched => NoteMatch(before!),
            _ => NoteExpansion(before!, _grammar.Productions[label]),
        };
    }

    private Move Finish()
    {
        (_isOver, Tree) = (true, _tree.Finish(tokens[_position]));
        return _reports.Count == 0
            ? Next(StepKind.Accept)
            : Next(StepKind.Reject, $"reject, with {Prose.Count(_reports.Count, "error")}");
    }

    private Move NoteExpansion(ParserStack before, Production production)
    {
        _tree.Expand(production);
        _panic.Floor = _panic.Floor == before ? before.Rest : _panic.Floor;
        int lookahead = (_predictor as AdaptivePredictor)?.Lookahead ?? 1;
        return new Move(StepKind.Expand, before, _position, production, null, _inserted, lookahead);
    }

    private Move NoteMatch(ParserStack before)
    {
        var move = new Move(StepKind.Match, before, _position, Inserted: _inserted);
        Token token = tokens[_position];
        if (_inserted is int inserted)
        {
            _tree.Add(new Token(inserted, token.Start, token.Start), TokenFate.Missing);
            _inserted = null;
            _isPanicking = false;
            StartAfresh();
            return move;
        }

        _tree.Add(token, TokenFate.Read);
        if (token.Terminal == _grammar.End)
        {
            return move;
        }

        _position++;
        if (_isPanicking)
        {
            _isPanicking = false;
            StartAfresh();
        }
        else
        {
            _checkpoints.Add(new Checkpoint(Stack, _position, _horizon, _tree.Size));
        }

        return move;
    }

    // Recovery never goes back past an edit, so the choices before it stand, whatever they looked at.
    private void StartAfresh()
    {
        _horizon = _position - 1;
        _checkpoints.Restart(new Checkpoint(Stack, _position, _horizon, _tree.Size));
    }

    private Move Next(StepKind kind, string? action = null) => new(kind, Stack, _position, null, action, _inserted);
}
