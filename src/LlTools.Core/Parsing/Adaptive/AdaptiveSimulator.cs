using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>Simulates every choice at once, as prediction does, since an edit can change which one is right.</summary>
internal sealed class AdaptiveSimulator(AdaptiveGrammar grammar, CancellationToken cancellation)
    : ParserSimulator(grammar.Grammar, cancellation)
{
    // Moving a set of stacks costs about as much as this many moves by a table.
    private const int StepsPerShift = 10;

    private readonly RuntimeGrammar _rules = grammar.Cache.Grammar;
    private readonly PredictionDfa _dfa = grammar.Cache.Acquire();
    private readonly StackCursor _cursor = new(grammar.Grammar);
    private readonly CancellationToken _cancellation = cancellation;

    public override Configuration Start(ParserStack? stack) => new(_dfa.Algebra.EmptyStack, stack);

    public override bool TryShift(Configuration before, int terminal, out Configuration after)
    {
        _cancellation.ThrowIfCancellationRequested();
        Steps += StepsPerShift;
        StackSet tops = before.Tops!;
        if (terminal == Grammar.End)
        {
            after = before;
            return tops.CanEnd && ParserStack.Symbols(before.Stack).All(CanEnd);
        }

        lock (_dfa)
        {
            _cursor.Stack = before.Stack;
            List<int> read = tops.CanVanish ? _dfa.ReadContext(_cursor, 0) : [];
            Steps += read.Count;
            (StackSet context, int height) = _dfa.ContextFor(read, terminal);
            tops = _dfa.Algebra.Shift(_dfa.Algebra.Concatenate(tops, context), terminal);
            after = new Configuration(tops, _cursor.NodeAt(height));
            return tops != _dfa.Algebra.None;
        }
    }

    protected override IEnumerable<Symbol> NextOfTops(Configuration configuration)
    {
        HashSet<StackSet> seen = [configuration.Tops!];
        var pending = new Stack<StackSet>(seen);
        while (pending.Count > 0)
        {
            foreach (StackSet.Branch branch in pending.Pop().Branches)
            {
                yield return new Symbol(branch.Top);
                if (_rules.IsNullable(branch.Top) && seen.Add(branch.Below))
                {
                    pending.Push(branch.Below);
                }
            }
        }
    }

    private bool CanEnd(Symbol symbol)
    {
        Steps++;
        return _rules.CanEnd(symbol.Code);
    }
}
