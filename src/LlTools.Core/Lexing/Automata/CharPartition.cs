using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>
/// Splits the code points into the fewest classes that no given set tells apart. They are the DFA's alphabet.
/// </summary>
internal sealed class CharPartition
{
    private readonly int[] _starts;
    private readonly int[] _classes;

    public CharPartition(IEnumerable<CharSet> sets, CancellationToken cancellation)
    {
        List<CharSet> distinct = [.. sets.Distinct()];
        _starts =
        [
            .. distinct
                .SelectMany(set => set.Ranges)
                .SelectMany(range => (int[])[range.First, range.Last + 1])
                .Append(0)
                .Distinct()
                .OrderBy(c => c),
        ];
        _classes = new int[_starts.Length];
        int fresh = 0;
        long work = 0;
        Dictionary<int, int> renamed = [];
        foreach (CharSet set in distinct)
        {
            cancellation.ThrowIfCancellationRequested();
            renamed.Clear();
            foreach (int interval in IntervalsOf(set))
            {
                work++;
                _classes[interval] = renamed.TryGetValue(_classes[interval], out int name)
                    ? name
                    : renamed[_classes[interval]] = ++fresh;
            }

            if (work > Limits.DfaWork)
            {
                throw Limits.Exceeded(
                    "Building the lexer",
                    Limits.DfaWork,
                    "steps",
                    "Use fewer different character classes."
                );
            }
        }

        renamed.Clear();
        for (int i = 0; i < _classes.Length; i++)
        {
            _classes[i] = renamed.TryGetValue(_classes[i], out int name) ? name : renamed[_classes[i]] = Count++;
        }
    }

    public int Count { get; }

    /// <summary>At least one character of each class that has any, the most readable first.</summary>
    public IEnumerable<int> Samples =>
        ShortestText.Readable.Concat(_starts).Append(Surrogates.Last + 1).Where(ShortestText.IsCharacter);

    /// <summary>Each run of code points of one class, by its first.</summary>
    public IEnumerable<(int First, int Class)> Runs => _starts.Select((first, i) => (first, _classes[i]));

    public int ClassOf(int codePoint) => _classes[IntervalOf(codePoint)];

    public int[] ClassesOf(CharSet set) => [.. IntervalsOf(set).Select(interval => _classes[interval]).Distinct()];

    private int IntervalOf(int codePoint)
    {
        int found = Array.BinarySearch(_starts, codePoint);
        return found >= 0 ? found : ~found - 1;
    }

    private IEnumerable<int> IntervalsOf(CharSet set)
    {
        foreach ((int first, int last) in set.Ranges)
        {
            for (int i = IntervalOf(first); _starts[i] <= last; i++)
            {
                yield return i;
            }
        }
    }
}
