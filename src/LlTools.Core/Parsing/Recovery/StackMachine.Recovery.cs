using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Parsing;

/// <summary>The moves that follow an error.</summary>
internal sealed partial class StackMachine
{
    // A handler, or popping in a table with resolved conflicts, can come back to the same token for ever.
    private const int MostAnswersAtOneToken = 16;
    private const int MostPopsOfNewSymbols = 64;

    private readonly SyncSets _sync = options.Sync ?? new SyncSets(form.Grammar);
    private readonly List<ErrorReport> _reports = [];
    private readonly List<PlannedEdit> _plan = [];
    private (int Position, int Count) _answers = (-1, 0);
    private (ParserStack? Floor, int Pops) _panic;
    private bool _isPanicking;

    public List<SyntaxError> Errors => _reports.ConvertAll(report => report.ToError());

    /// <summary>Whether the parse stopped because there were too many errors.</summary>
    public bool GaveUp { get; private set; }

    private TokenPaths NewPaths() => new(tokens, tokens.Input.DependsOnParser ? Contexts : null);

    private IEnumerable<Move> Recover()
    {
        if (_isPanicking)
        {
            yield return Panic();
            yield break;
        }

        bool isRepeat = _answers.Position == _position;
        _answers = (_position, isRepeat ? _answers.Count + 1 : 1);
        if (_reports.Count == options.MaxErrors)
        {
            GaveUp = _isOver = true;
            yield break;
        }

        ParserSimulator simulator = form.NewSimulator(work.Cancellation);
        List<(Configuration Configuration, int Position)> recent = RecentConfigurations(simulator);
        TerminalSet expected = simulator.Expected(recent[0].Configuration);
        SyntaxError error = simulator.ErrorAt(tokens.Input, tokens[_position], recent[0].Configuration, expected);
        PhraseAnswer? answer =
            _answers.Count <= MostAnswersAtOneToken
                ? Ask(error, expected)
                : new PhraseAnswer(null, null, _reports[^1].Message);
        if (!isRepeat || answer?.Message != _reports[^1].Message)
        {
            _reports.Add(new ErrorReport(tokens.Input, error, answer?.Message));
        }

        yield return Next(StepKind.Error, $"error: {answer?.Message ?? error.Message}");
        if (answer?.Action == PhraseAction.Pop)
        {
            yield return Pop();
            StartAfresh();
        }
        else if (PlanFor(answer, simulator, recent) is List<PlannedEdit> edits)
        {
            Checkpoint start = _checkpoints.Before(edits[0].Position);
            if (start.Stack != Stack || start.Position != _position)
            {
                yield return Next(
                    StepKind.Backtrack,
                    start.Position == _position
                        ? "backtrack to the last match"
                        : $"backtrack {Prose.Count(_position - start.Position, "token")}"
                );
                (Stack, _position) = (start.Stack, start.Position);
                if (tokens.Input.DependsOnParser)
                {
                    StackContexts.Forget();
                }
            }

            _tree.Rewind(start.TreeSize);
            StartAfresh();
            Plan(edits);
        }
        else
        {
            (_isOver, _isPanicking, _panic) = (options.Mode == RecoveryMode.None, true, (Stack, 0));
        }
    }

    // All that the parser could have been doing before each of the last tokens, the latest first.
    private List<(Configuration, int)> RecentConfigurations(ParserSimulator simulator)
    {
        Checkpoint start = _checkpoints.Before(_checkpoints.FirstEditable);
        List<(Configuration, int)> recent = [];
        Configuration configuration = simulator.Start(start.Stack);
        for (int position = start.Position; ; position++)
        {
            if (position >= _checkpoints.FirstEditable)
            {
                recent.Insert(0, (configuration, position));
            }

            if (
                position == _position
                || !simulator.TryShift(configuration, tokens[position].Terminal, out configuration)
            )
            {
                return recent;
            }
        }
    }

    private PhraseAnswer? Ask(SyntaxError error, TerminalSet expected)
    {
        int nonterminal =
            Stack is null ? _grammar.StartIndex
            : Stack.Top.IsNonterminal ? Stack.Top.Index
            : Stack.Owner;
        PhraseAnswer? answer = options.OnError?.Invoke(
            new ErrorContext(
                error,
                _grammar.NonterminalDefinitions[nonterminal],
                tokens.Input.TextOf(tokens[_position])
            )
        );
        string? obstacle = answer?.Action switch
        {
            PhraseAction.Pop when Stack is null => "the stack is empty",
            PhraseAction.Delete or PhraseAction.Replace when tokens[_position].Terminal == _grammar.End =>
                "the input is at its end",
            PhraseAction.Insert or PhraseAction.Replace when !expected.Contains(answer.Terminal!.Value) =>
                $"{TokenProse.Terminal(_grammar, answer.Terminal.Value)} cannot come there",
            _ => null,
        };
        if (obstacle is null)
        {
            return answer;
        }

        work.Warn?.Invoke(
            $"At line {error.Line}, column {error.Column}, -OnError answered {answer!.Action}, "
                + $"but {obstacle}. The error is left to -Recovery."
        );
        return answer! with { Action = null };
    }

    // The tokens up to the first after the edits are made the parser's own, since they may differ from those it had.
    private List<PlannedEdit>? PlanFor(
        PhraseAnswer? answer,
        ParserSimulator simulator,
        List<(Configuration Configuration, int Position)> recent
    )
    {
        TokenPaths paths = NewPaths();
        if (answer?.Action is not PhraseAction action)
        {
            (List<PlannedEdit> Edits, TokenCursor Proved)? repair =
                options.Mode == RecoveryMode.Repair
                    ? new RepairSearch(simulator, paths, tokens.Input, _position).Run(recent)
                    : null;
            paths.Commit(repair?.Proved ?? default);
            return repair?.Edits;
        }

        Configuration configuration = recent[0].Configuration;
        TokenCursor cursor = action == PhraseAction.Insert ? paths.At(_position) : paths.Without(_position);
        if (action != PhraseAction.Delete)
        {
            simulator.TryShift(configuration, answer.Terminal!.Value, out configuration);
            cursor = paths.Inserting(answer.Terminal.Value, cursor);
        }

        paths.Commit(paths.Read(cursor, simulator, configuration).After);
        EditKind kind =
            action == PhraseAction.Insert ? EditKind.Insert
            : action == PhraseAction.Delete ? EditKind.Delete
            : EditKind.Replace;
        return [new PlannedEdit(kind, _position, answer.Terminal ?? 0)];
    }

    private void Plan(List<PlannedEdit> edits)
    {
        foreach (PlannedEdit edit in edits)
        {
            _reports[^1].Repair(new Edit(tokens.Input, edit.Kind, tokens[edit.Position], edit.Terminal));
            if (edit.Kind != EditKind.Insert)
            {
                _plan.Add(edit with { Kind = EditKind.Delete });
            }

            if (edit.Kind != EditKind.Delete)
            {
                _plan.Add(
                    new PlannedEdit(
                        EditKind.Insert,
                        edit.Position + (edit.Kind == EditKind.Replace ? 1 : 0),
                        edit.Terminal
                    )
                );
            }
        }
    }

    private Move ApplyNextEdit()
    {
        PlannedEdit edit = _plan[0];
        _plan.RemoveAt(0);
        if (edit.Kind == EditKind.Insert)
        {
            Move move = Next(StepKind.Insert, $"insert {_grammar.NameOfTerminal(edit.Terminal)}");
            _inserted = edit.Terminal;
            return move;
        }

        Move deletion = PassOver(StepKind.Delete, "delete");
        StartAfresh();
        return deletion;
    }

    // Popping the only symbol would end the parse, and unknown text is no sign that anything is missing.
    private Move Panic()
    {
        int terminal = tokens[_position].Terminal;
        bool pops =
            Stack is not null
            && (
                terminal == _grammar.End
                || (
                    terminal != Token.Unknown(_grammar)
                    && _panic.Pops < MostPopsOfNewSymbols
                    && (Stack.Top.IsTerminal || (Stack.Rest is not null && _sync.Pops(Stack.Top.Index, terminal)))
                )
            );
        if (pops)
        {
            return Pop();
        }

        _reports[^1].Skip(tokens[_position]);
        _panic = (Stack, 0);
        TokenPaths paths = NewPaths();
        paths.Commit(paths.Without(_position));
        return PassOver(StepKind.Skip, "skip");
    }

    private Move Pop()
    {
        Symbol top = Stack!.Top;
        Move move = Next(StepKind.Pop, $"pop {_grammar.Names.Of(top)}");
        List<int> missing = _tree.AddMissing(top, tokens[_position].Start);
        _reports[^1].Pop(_grammar, top, missing, tokens[_position]);
        TokenPaths paths = NewPaths();
        paths.Commit(missing.Aggregate(paths.At(_position), (cursor, terminal) => paths.Inserting(terminal, cursor)));
        _panic = Stack == _panic.Floor ? (Stack.Rest, 0) : (_panic.Floor, _panic.Pops + 1);
        Stack = Stack.Rest;
        return move;
    }

    private Move PassOver(StepKind kind, string verb)
    {
        Token token = tokens[_position];
        bool isUnknown = token.Terminal == Token.Unknown(_grammar);
        string name = isUnknown ? Prose.Quote(tokens.Input.TextOf(token)) : tokens.Input.NameOf(token);
        Move move = Next(kind, $"{verb} {name}");
        _tree.Add(token, TokenFate.Skipped);
        _position++;
        return move;
    }
}
