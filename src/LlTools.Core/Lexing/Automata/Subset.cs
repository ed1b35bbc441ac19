using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>One way through the NFA.</summary>
/// <param name="State">Where it is.</param>
/// <param name="Yields">Whether it gives way to a preferred thread that accepts.</param>
/// <param name="Frame">The calls that it has still to return from.</param>
internal readonly record struct NfaThread(int State, bool Yields, CallFrame? Frame)
{
    public bool Equals(NfaThread other) =>
        State == other.State && Yields == other.Yields && CallFrame.AreEqual(Frame, other.Frame);

    public override int GetHashCode() => unchecked((2 * State) + (Yields ? 1 : 0) + (Frame is null ? 0 : Frame.Hash));
}

/// <summary>An immutable stack of the states to which a recursive rule returns.</summary>
internal sealed class CallFrame(int returnTo, CallFrame? caller)
{
    public int ReturnTo { get; } = returnTo;

    public CallFrame? Caller { get; } = caller;

    public int Hash { get; } = unchecked(((caller?.Hash ?? 17) + returnTo + 1) * 1_000_003);

    public static bool AreEqual(CallFrame? a, CallFrame? b)
    {
        while (a != b && a is not null && b is not null && a.Hash == b.Hash && a.ReturnTo == b.ReturnTo)
        {
            (a, b) = (a.Caller, b.Caller);
        }

        return a == b;
    }
}

/// <summary>All that tells one state of the DFA from another.</summary>
/// <param name="Threads">Those that wait for a character or a test, or that accept. They are grouped by rule.</param>
/// <param name="Outcomes">The tests made at this place: an index if it held, and its complement if not.</param>
/// <param name="IsStart">Whether nothing has been read.</param>
/// <param name="KeepsAllThreads">Whether a recursive rule may have any number of threads.</param>
internal sealed record Subset(NfaThread[] Threads, int[] Outcomes, bool IsStart, bool KeepsAllThreads)
{
    public static Subset Empty { get; } = new([], [], IsStart: false, KeepsAllThreads: false);

    public bool Equals(Subset? other) =>
        other is not null
        && IsStart == other.IsStart
        && KeepsAllThreads == other.KeepsAllThreads
        && SequenceComparer<NfaThread>.Instance.Equals(Threads, other.Threads)
        && SequenceComparer<int>.Instance.Equals(Outcomes, other.Outcomes);

    public override int GetHashCode() => SequenceComparer<NfaThread>.Instance.GetHashCode(Threads);
}
