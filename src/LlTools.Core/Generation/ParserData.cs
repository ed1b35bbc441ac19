using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Transforms;

namespace LlTools.Generation;

/// <summary>A named table of a generated parser. Its value is strings, numbers, or rows of numbers.</summary>
internal sealed record DataTable(string Name, string Comment, object Value);

/// <summary>The tables of a generated parser, and which optional parts of its template they need.</summary>
internal sealed class ParserData
{
    public ParserData(ParserPlan plan, ParserStyle style, Work work)
    {
        Grammar grammar = plan.Grammar;
        AddLexer(GeneratedLexer.Of(grammar, work));
        Add(
            "Phrases",
            "How messages name each terminal.",
            Enumerable.Range(0, grammar.End + 1).Select(terminal => TokenProse.Terminal(grammar, terminal)).ToArray()
        );
        Add(
            "Patterns",
            "The terminals whose text varies.",
            Enumerable
                .Range(0, grammar.End)
                .Where(terminal => TokenProse.FixedTextOf(grammar, terminal) is null)
                .ToArray()
        );
        Add(
            "Starts",
            "By nonterminal, the terminals that it can start with.",
            plan.Rules.Select(rule => rule.Starts.ToArray()).ToArray()
        );
        AddGrammar("", grammar, grammar);
        Features.Add(style.ToString());
        if (style == ParserStyle.Table)
        {
            Add(
                "Choices",
                "By nonterminal: the production for any other token or -1, "
                    + "then pairs of a terminal and its production.",
                plan.Rules.Select(rule =>
                        rule.Cases.SelectMany(choice =>
                                choice.Terminals.SelectMany(terminal => (int[])[terminal, choice.Production.Index])
                            )
                            .Prepend(rule.Otherwise?.Index ?? -1)
                            .ToArray()
                    )
                    .ToArray()
            );
            Add(
                "Bodies",
                "By production, last symbol first. Nonterminal n is -1 - n.",
                grammar
                    .Productions.Select(p => Enumerable.Reverse(p.Right).Select(symbol => symbol.Code).ToArray())
                    .ToArray()
            );
        }

        if (grammar.Provenance is not null || Enumerable.Range(0, grammar.NonterminalCount).Any(grammar.IsHelper))
        {
            Features.Add("Source");
            AddGrammar("Source", grammar.Source, grammar);
            Add(
                "Helpers",
                "The parts of EBNF rules, whose children take their place.",
                Enumerable.Range(0, grammar.Source.NonterminalCount).Where(grammar.Source.IsHelper).ToArray()
            );
        }

        for (Provenance? step = grammar.Provenance; step is not null; step = step.Previous)
        {
            AddStep(step, $"Step{WayBack.Count + 1}");
        }
    }

    public List<DataTable> Tables { get; } = [];

    public HashSet<string> Features { get; } = [];

    /// <summary>
    /// The calls that turn a tree into its source tree: a function of the template, and the tables that it takes.
    /// </summary>
    public List<(string Function, string[] Tables)> WayBack { get; } = [];

    private string Add(string name, string comment, object value)
    {
        Tables.Add(new DataTable(name, comment, value));
        return name;
    }

    private void AddLexer(Dfa dfa)
    {
        Add(
            "ClassStarts",
            "The first code point of each run of characters that the lexer treats alike.",
            dfa.Columns.Select(run => run.First).ToArray()
        );
        Add("ClassColumns", "The column of each run.", dfa.Columns.Select(run => run.Column).ToArray());
        Add(
            "States",
            "By lexer state: what it accepts (-1 for nothing, -2 to skip), then first column, "
                + "last column and next state.",
            Enumerable.Range(0, dfa.Table.Length / dfa.Start).Select(Row).ToArray()
        );

        Add("Pursued", "By lexer state: the only terminal that can still come of it, or less than 0.", dfa.Pursued);

        int[] Row(int state)
        {
            int row = state * dfa.Start;
            List<int> runs = [dfa.Table[row]];
            for (int column = 1; column < dfa.Start; column++)
            {
                if (
                    dfa.Table[row + column] != Dfa.Dead
                    && column > 1
                    && dfa.Table[row + column] == dfa.Table[row + column - 1]
                )
                {
                    runs[^2] = column;
                }
                else if (dfa.Table[row + column] != Dfa.Dead)
                {
                    runs.AddRange([column, column, dfa.Table[row + column] / dfa.Start]);
                }
            }

            return [.. runs];
        }
    }

    private void AddGrammar(string prefix, Grammar grammar, Grammar run)
    {
        Add(
            prefix + "Terminals",
            prefix.Length == 0 ? "The grammar that is run." : "The grammar as its author wrote it.",
            grammar.MapTerminalsFrom(run).Take(run.End + 1).Select(grammar.NameOfTerminal).ToArray()
        );
        Add(prefix + "Nonterminals", "", grammar.Nonterminals.ToArray());
        Add(prefix + "Productions", "", grammar.Productions.Select(production => production.ToString()).ToArray());
        Add(prefix + "Heads", "", grammar.Productions.Select(production => production.Left).ToArray());
        Add(prefix + "Arities", "", TreeLabels.AritiesOf(grammar));
    }

    private void AddStep(Provenance step, string name)
    {
        const string Comment = "One rewrite to undo.";
        WayBack.Add(
            step switch
            {
                Translation translation => (
                    "Translate",
                    [
                        Add(name + "Templates", Comment, translation.Templates),
                        Add(name + "Shared", "", translation.Shared),
                    ]
                ),
                DelayedChoice choice => (
                    "Settle",
                    [
                        Add(name + "FirstReadings", Comment, choice.FirstReadings),
                        Add(name + "Remainders", "", choice.Remainders),
                        Add(name + "Arities", "", choice.Arities),
                        Add(
                            name + "Derivations",
                            "",
                            Array.ConvertAll(choice.Derivations, steps => Enumerable.Reverse(steps).ToArray())
                        ),
                        Add(name + "BasisArities", "", choice.BasisArities),
                    ]
                ),
                _ => (
                    "Regroup",
                    [
                        Add(name + "Arities", Comment, ((Regrouping)step).Arities),
                        Add(name + "Operators", "", Array.ConvertAll(((Regrouping)step).Operators, Describe)),
                    ]
                ),
            }
        );
        Features.UnionWith(["Translate", WayBack[^1].Function]);

        // Twice the rank with which it takes a left operand, and with which it holds a right one, or -1.
        static int[] Describe(OperatorTier? tier) =>
            tier is null
                ? []
                :
                [
                    tier.HasLeftOperand ? 2 * tier.LeftRank + 1 : -1,
                    !tier.HasRightOperand ? -1 : 2 * tier.Rank + (tier.Associativity == Associativity.Right ? 0 : 1),
                ];
    }
}
