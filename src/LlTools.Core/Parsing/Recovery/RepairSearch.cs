using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Parsing;

/// <summary>An edit that is still to be made, at the index of a token.</summary>
internal readonly record struct PlannedEdit(EditKind Kind, int Position, int Terminal = 0);

/// <summary>
/// Finds the cheapest edits after which the parser can go on, in the manner of CPCT+ (Diekmann and Tratt, 2020). It
/// also starts from some tokens back, since a mistake is often detected late. The cheapest repairs then race through
/// the rest of the input, and the one that gets furthest wins.
/// </summary>
internal sealed class RepairSearch(ParserSimulator simulator, TokenPaths paths, ParserInput input, int detectedAt)
{
    public const int TokensBack = 8;

    private const int MostEdits = 5;
    private const int MostSteps = 300_000;
    private const int MostRaceSteps = 1_000_000;

    // So many tokens must be read after the last edit for a repair to count.
    private const int ProofTokens = 3;

    // Among repairs with equally many edits, the one with the least sum of these is preferred.
    private const int MisspelledKeywordPenalty = -100;
    private const int DeletionPenalty = 1;
    private const int ReplacementPenalty = 2;
    private const int MadeUpValuePenalty = 3;
    private const int PenaltyPerTokenBack = 8;

    private readonly Grammar _grammar = input.Grammar;
    private readonly long _lastStep = simulator.Steps + MostSteps;
    private readonly int _detectedProgress = paths.At(detectedAt).Progress;
    private readonly HashSet<State> _seen = new(new SameConfiguration());

    /// <param name="starts">
    /// What the parser could have been doing before each of the last tokens, the latest first.
    /// </param>
    /// <returns>The edits and a place after the last, or null if there is no repair within the bounds.</returns>
    public (List<PlannedEdit> Edits, TokenCursor Proved)? Run(
        IEnumerable<(Configuration Configuration, int Position)> starts
    )
    {
        List<State> frontier =
        [
            .. starts.Select(start => new State(start.Configuration, paths.At(start.Position), null, default, 0)),
        ];
        for (int cost = 1; cost <= MostEdits && frontier.Count > 0 && simulator.Steps < _lastStep; cost++)
        {
            List<State> repaired = [];
            List<State> unfinished = [];
            foreach (
                State edited in frontier
                    .TakeWhile(_ => simulator.Steps < _lastStep)
                    .SelectMany(Edits)
                    .OrderBy(state => state.Penalty)
                    .Where(_seen.Add)
            )
            {
                Prove(edited, repaired, unfinished);
            }

            if (repaired.Count > 0)
            {
                State winner = Race(repaired);
                return (winner.Edits(), winner.AfterEdit!.Value);
            }

            frontier = unfinished;
        }

        return null;
    }

    private IEnumerable<State> Edits(State state)
    {
        int position = state.Cursor.Position;
        (Token token, TokenCursor next) = paths.Read(state.Cursor, simulator, state.Configuration);
        TokenCursor without = paths.Deleting(token, state.Cursor, next);

        // The lexer has left a block at its DEDENT, and the parser cannot stay in it.
        bool canGo = token.Terminal != _grammar.End && token.Terminal != input.Lexer?.Offside?.Dedent;

        // A broken string is best replaced by a string.
        int? meant = token.Terminal == Token.Unknown(_grammar) ? input.FailureAt(token).Begun : null;
        if (canGo)
        {
            yield return Edit(state.Configuration, without, EditKind.Delete, 0, DeletionPenalty);
        }

        foreach (int terminal in simulator.Candidates(state.Configuration).Where(terminal => terminal != _grammar.End))
        {
            if (!simulator.TryShift(state.Configuration, terminal, out Configuration after))
            {
                continue;
            }

            int madeUp = _grammar.TerminalDefinitions[terminal] is { IsLiteral: true } or { Kind: TerminalKind.Layout }
                ? 0
                : MadeUpValuePenalty;
            yield return Edit(after, paths.Inserting(terminal, state.Cursor), EditKind.Insert, terminal, madeUp);
            if (canGo && terminal != token.Terminal)
            {
                int penalty =
                    IsMisspelling(token, terminal) ? MisspelledKeywordPenalty
                    : terminal == meant ? 0
                    : ReplacementPenalty + madeUp;
                yield return Edit(after, paths.Inserting(terminal, without), EditKind.Replace, terminal, penalty);
            }
        }

        State Edit(Configuration configuration, TokenCursor cursor, EditKind kind, int terminal, int penalty) =>
            new(
                configuration,
                cursor,
                state,
                new PlannedEdit(kind, position, terminal),
                state.Penalty + penalty + (PenaltyPerTokenBack * Math.Max(0, detectedAt - position))
            );
    }

    private bool IsMisspelling(Token token, int terminal) =>
        _grammar.TerminalDefinitions[terminal] is { IsLiteral: true, Text: { Length: > 3 } keyword }
        && Math.Abs(token.End - token.Start - keyword.Length) < 2
        && (token.Terminal > _grammar.End || !_grammar.TerminalDefinitions[token.Terminal].IsLiteral)
        && NearestName.Among([keyword], input.TextOf(token), 1) is not null;

    // Reads on after an edit. Unless that proves it, each state on the way may take a further edit.
    private void Prove(State state, List<State> repaired, List<State> unfinished)
    {
        int kept = unfinished.Count;
        int goal = Math.Max(state.Cursor.Position, detectedAt) + ProofTokens;
        for (State? at = state; at is not null; at = Shift(at))
        {
            if (at.Cursor.Position >= goal && at.Cursor.Progress > _detectedProgress)
            {
                unfinished.RemoveRange(kept, unfinished.Count - kept);
                repaired.Add(at);
                return;
            }

            unfinished.Add(at);
        }
    }

    private State? Shift(State state)
    {
        (Token token, TokenCursor next) = paths.Read(state.Cursor, simulator, state.Configuration);
        return simulator.TryShift(state.Configuration, token.Terminal, out Configuration after)
            ? state with
            {
                Configuration = after,
                Cursor = token.Terminal == _grammar.End ? TokenCursor.Accepted : next,
                AfterEdit = state.AfterEdit ?? next,
            }
            : null;
    }

    // Runners that reach the same stack at the same token share their fate, so only the preferred one goes on.
    private State Race(List<State> runners)
    {
        long limit = simulator.Steps + MostRaceSteps;
        while (
            runners.Count > 1
            && runners.Min(runner => runner.Cursor.Progress) is int rear and < int.MaxValue
            && simulator.Steps < limit
        )
        {
            List<State> survivors =
            [
                .. runners
                    .Select(runner => runner.Cursor.Progress == rear ? Shift(runner) : runner)
                    .OfType<State>()
                    .Distinct(_seen.Comparer),
            ];
            if (survivors.Count == 0)
            {
                break;
            }

            runners = survivors;
        }

        return runners[0];
    }

    private sealed record State(
        Configuration Configuration,
        TokenCursor Cursor,
        State? Before,
        PlannedEdit Edit,
        int Penalty
    )
    {
        /// <summary>The place after the first token that follows the edit.</summary>
        public TokenCursor? AfterEdit { get; init; }

        public List<PlannedEdit> Edits() => Before is null ? [] : [.. Before.Edits(), Edit];
    }

    private sealed class SameConfiguration : IEqualityComparer<State>
    {
        public bool Equals(State x, State y) => x.Cursor.Meets(y.Cursor) && x.Configuration == y.Configuration;

        public int GetHashCode(State obj) => unchecked((obj.Cursor.Progress * 31) + obj.Configuration.GetHashCode());
    }
}
