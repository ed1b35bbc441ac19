using System.Runtime.CompilerServices;

namespace LlTools.Lexing;

/// <summary>Where a match starts when one set of rules competes.</summary>
internal sealed class LexerStart(Lexer lexer, DfaState state)
{
    // A table repays its making once about so many characters have been scanned for each thread of the start state.
    private const int CharactersPerThread = 200;

    private long _untilTable = CharactersPerThread * (state.Subset.Threads.Length + 1L);
    private RunningTable? _table;

    public DfaState State { get; } = state;

    /// <summary>Null while too little has been scanned from here. Threads that race each make one that works.</summary>
    /// <param name="characters">About how many more are scanned from here now.</param>
    /// <param name="cancellation">Stops the making.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RunningTable? TableFor(int characters, CancellationToken cancellation) =>
        _table ?? ((_untilTable -= characters) < 0 ? MakeTable(cancellation) : null);

    private RunningTable? MakeTable(CancellationToken cancellation)
    {
        _untilTable = long.MaxValue;
        Volatile.Write(ref _table, lexer.NewTable(State, cancellation));
        return _table;
    }
}
