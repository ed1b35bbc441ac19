using LlTools.Grammars;

namespace LlTools.Transforms;

/// <summary>Names new nonterminals as textbooks do, E' and then E'', clear of every name here or in the source grammar.</summary>
internal sealed class FreshNames(Grammar grammar)
{
    // Beyond this, primes cannot be counted by eye: the next name is E'6.
    private const int MostPrimes = 5;

    private readonly HashSet<string> _taken =
    [
        .. grammar.NonterminalDefinitions.Concat(grammar.Source.NonterminalDefinitions).Select(nonterminal => nonterminal.Name),
        .. grammar.TerminalDefinitions.Concat(grammar.Precedence.SelectMany(level => level.Operators)).Select(terminal => terminal.Text),
    ];

    private readonly Dictionary<string, int> _counts = [];
    private readonly Dictionary<string, int> _numbers = [];

    public string After(string name)
    {
        string unnumbered = name.TrimEnd([.. "0123456789"]);
        string stem = (unnumbered.EndsWith("'", StringComparison.Ordinal) ? unnumbered : name).TrimEnd('\'');
        _counts.TryGetValue(stem, out int count);
        string fresh;
        do
        {
            count++;
            fresh = count <= MostPrimes ? stem + new string('\'', count) : $"{stem}'{count}";
        }
        while (!_taken.Add(fresh));

        _counts[stem] = count;
        return fresh;
    }

    /// <summary>E1, E2 and so on, for the many helpers of a layering or a normal form.</summary>
    public string Numbered(string name)
    {
        string stem = char.IsDigit(name[^1]) ? name + "_" : name;
        _numbers.TryGetValue(stem, out int number);
        while (!_taken.Add($"{stem}{++number}"))
        {
        }

        _numbers[stem] = number;
        return $"{stem}{number}";
    }

    /// <summary>The wanted name if it is free.</summary>
    public string Like(string wanted) => _taken.Add(wanted) ? wanted : After(wanted);
}
