namespace LlTools.Lexing;

/// <summary>Numbers a lazy DFA's states breadth first, for a table. Number 0 is kept for a dead state.</summary>
internal sealed class StateNumbering
{
    private readonly Dictionary<Subset, int> _numbers = [];

    /// <summary>It stops at either bound, and goes into no recursion, since that has no end.</summary>
    public StateNumbering(LazyDfa dfa, DfaState[] starts, int mostStates, long mostWork, CancellationToken cancellation)
    {
        long lastStep = dfa.Work + mostWork;
        int columns = dfa.Partition.Count;
        foreach (DfaState start in starts)
        {
            _ = NumberOf(start) > 0 || Add(start);
        }

        for (int i = 0; i < States.Count && IsComplete; i++)
        {
            for (int column = 0; column < columns && IsComplete; column++)
            {
                cancellation.ThrowIfCancellationRequested();
                DfaState next = dfa.Next(States[i], column);
                HasRunOutOfWork = dfa.Work + (2L * i * columns) > lastStep;
                IsComplete = !HasRunOutOfWork && (next.Stops || NumberOf(next) > 0 || Add(next));
            }

            Explored += IsComplete ? 1 : 0;
        }

        bool Add(DfaState state)
        {
            if (!LazyDfa.IsInRecursion(state) || state.Subset.IsStart)
            {
                States.Add(state);
                _numbers[state.Subset] = States.Count;
            }

            return States.Count < mostStates;
        }
    }

    /// <summary>From number 1, which is the first start.</summary>
    public List<DfaState> States { get; } = [];

    /// <summary>How many of the states have had all their edges followed.</summary>
    public int Explored { get; }

    public bool IsComplete { get; } = true;

    public bool HasRunOutOfWork { get; }

    public int NumberOf(DfaState state) =>
        !state.Stops && _numbers.TryGetValue(state.Subset, out int number) ? number : 0;
}
