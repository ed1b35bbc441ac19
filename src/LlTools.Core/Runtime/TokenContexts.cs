using System.Runtime.CompilerServices;

namespace LlTools.Runtime;

/// <summary>
/// Works out what can come next from the symbols on a parser's stack, and remembers each step. Any thread may ask.
/// </summary>
internal sealed class TokenContexts
{
    private const int MostCells = 4_000_000;

    private readonly ulong[][] _first;
    private readonly bool[] _nullable;
    private readonly int _end;
    private readonly Dictionary<ulong[], TokenContext> _known = new(SequenceComparer<ulong>.Instance);
    private long _cells;

    /// <param name="first">By nonterminal, a bit for each terminal that one of its sentences starts with.</param>
    /// <param name="nullable">By nonterminal.</param>
    /// <param name="end">The terminal that stands for the end of input.</param>
    public TokenContexts(ulong[][] first, bool[] nullable, int end)
    {
        (_first, _nullable, _end) = (first, nullable, end);
        Empty = Of(new ulong[(end / 64) + 1]);
    }

    public TokenContext Empty { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsNullable(int symbol) => symbol < 0 && _nullable[~symbol];

    /// <summary>The context of a set, which must not change afterwards.</summary>
    public TokenContext Of(ulong[] terminals)
    {
        lock (_known)
        {
            if (!_known.TryGetValue(terminals, out TokenContext? context))
            {
                Spend(terminals.Length + 16);
                _known[terminals] = context = new TokenContext(terminals);
            }

            return context;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TokenContext With(TokenContext context, int symbol) =>
        context.Wider?[symbol + _first.Length] ?? Widen(context, symbol);

    public TokenContext Union(TokenContext some, TokenContext others) =>
        some == Empty ? others : Of(Union(some.Terminals, others.Terminals));

    /// <summary>What some stack of a set can start with.</summary>
    public TokenContext Of(IEnumerable<StackSet> sets)
    {
        TokenContext context = Empty;
        HashSet<StackSet> seen = [.. sets];
        for (var pending = new Stack<StackSet>(seen); pending.Count > 0; )
        {
            foreach (StackSet.Branch branch in pending.Pop().Branches)
            {
                context = With(context, branch.Top);
                if (IsNullable(branch.Top) && seen.Add(branch.Below))
                {
                    pending.Push(branch.Below);
                }
            }
        }

        return context;
    }

    private static ulong[] Union(ulong[] some, ulong[] others)
    {
        ulong[] all = (ulong[])some.Clone();
        for (int i = 0; i < others.Length; i++)
        {
            all[i] |= others[i];
        }

        return all;
    }

    private TokenContext Widen(TokenContext context, int symbol)
    {
        ulong[] terminals = Union(context.Terminals, symbol < 0 ? _first[~symbol] : []);
        if (symbol >= 0 && symbol < _end)
        {
            terminals[symbol >> 6] |= 1UL << symbol;
        }

        lock (_known)
        {
            TokenContext wider = Of(terminals);
            int symbols = _first.Length + ParserStep.Bottom(_end) + 1;
            Spend(context.Wider is null ? symbols : 0);
            TokenContext?[] row = context.Wider ?? new TokenContext?[symbols];
            Volatile.Write(ref row[symbol + _first.Length], wider);
            context.Wider = row;
            return wider;
        }
    }

    // A context that is forgotten stays valid, so the answers never depend on the cache.
    private void Spend(int cells)
    {
        if ((_cells += cells) > MostCells)
        {
            foreach (TokenContext context in _known.Values)
            {
                context.Wider = null;
            }

            _known.Clear();
            _known[Empty.Terminals] = Empty;
            _cells = 0;
        }
    }
}
