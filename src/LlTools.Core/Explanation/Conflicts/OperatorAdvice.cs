using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Transforms;

namespace LlTools.Explanation;

/// <summary>Advice for conflicts that come from a binary operator which no declaration reaches.</summary>
internal sealed class OperatorAdvice
{
    private readonly Grammar _source;
    private readonly int[] _sourceTerminals;
    private readonly List<(Production Production, TerminalSet Operators)> _open = [];

    public OperatorAdvice(LL1Table table, CancellationToken cancellation)
    {
        _source = table.Owner.Source;
        _sourceTerminals = _source.MapTerminalsFrom(table.Owner);
        var recursion = LeftRecursion.Of(_source);
        var first = FirstSets.Of(_source, cancellation);
        IEnumerable<Production> settled = OperatorRule.Find(_source).SelectMany(rule => rule.Productions);
        HashSet<int> isSettled = [.. settled.Select(production => production.Index)];
        foreach (Production production in _source.Productions.Where(p => !isSettled.Contains(p.Index)))
        {
            if (
                production.Right is [Symbol left, .., Symbol right]
                && left == right
                && recursion.AreInOneGroup(production.Left, left)
            )
            {
                _open.Add((production, first.OfSequence(production.Right.Skip(1))));
            }
        }
    }

    /// <summary>Null unless one of the cells is about such an operator.</summary>
    public string? For(IEnumerable<TableCell> cells)
    {
        var tokens = new TerminalSet(_source);
        HashSet<SourcePosition> places = [];
        foreach (TableCell cell in cells)
        {
            tokens.Add(_sourceTerminals[cell.Terminal]);
            places.UnionWith(cell.Productions.Select(production => production.Position));
        }

        int found = _open.FindIndex(open =>
            places.Contains(open.Production.Position) || open.Operators.Overlaps(tokens)
        );
        return found < 0 ? null : Describe(_open[found].Production);
    }

    private string Describe(Production open)
    {
        const string Declarations = "%left, %right or %nonassoc";
        string operand = _source.Names.TextOf(open.Right[0]);
        if (open.Right[0].Index != open.Left)
        {
            return $"Precedence counts only within the rule of {operand} itself: "
                + $"move {open} there, and declare its operator.";
        }

        if (open.Right.Any(symbol => symbol.IsTerminal))
        {
            return $"Say how {open} groups, with {Declarations}.";
        }

        if (open.Right is [_, Symbol middle, _] && OperatorLists.IsList(_source, middle))
        {
            return $"Say how the operators of {operand} group, with {Declarations}.";
        }

        return open.Right.Distinct().Count() == 1
            ? $"Say how {open} groups, with {Declarations}, and %prec."
            : $"Precedence does not reach the operators inside {open}: "
                + $"write a body for each, and declare them with {Declarations}.";
    }
}
