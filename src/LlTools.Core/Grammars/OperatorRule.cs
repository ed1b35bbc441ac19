namespace LlTools.Grammars;

/// <summary>A rule X with bodies X α X, α X or X α, whose ambiguity the precedence declarations settle.</summary>
/// <param name="Head">The nonterminal X.</param>
/// <param name="Tiers">Weakest first.</param>
/// <param name="Assumed">Unary operators without a precedence, which were taken to bind tightest.</param>
internal sealed record OperatorRule(int Head, List<OperatorTier> Tiers, List<Production> Assumed)
{
    public static List<OperatorRule> Find(Grammar grammar, bool assumeUnary = false) =>
        grammar.Precedence.Count == 0 ? [] : [.. grammar.Rules.Select(rule => Of(grammar, rule, assumeUnary)).OfType<OperatorRule>()];

    /// <summary>The level of a production's %prec, or else of its last terminal that has one.</summary>
    public static int? LevelOf(Grammar grammar, Production production)
    {
        Dictionary<Terminal, int> levels = grammar
            .Cached(g => new Levels(
                g.Precedence.SelectMany((level, i) => level.Operators.Select(terminal => (terminal, i)))
                    .ToDictionary(pair => pair.terminal, pair => pair.i)
            ))
            .ByOperator;
        IEnumerable<Terminal> terminals = production
            .Right.Where(symbol => symbol.IsTerminal && symbol.Index != grammar.End)
            .Select(symbol => grammar.TerminalDefinitions[symbol.Index]);
        return (production.Prec ?? terminals.LastOrDefault(levels.ContainsKey)) is Terminal decisive ? levels[decisive] : null;
    }

    public static Fixity? FixityOf(Production production) =>
        production.Right.Length < 2
            ? null
            : (
                production.Right[0] == Symbol.Nonterminal(production.Left),
                production.Right[^1] == Symbol.Nonterminal(production.Left)
            ) switch
            {
                (true, true) => Fixity.Binary,
                (true, false) => Fixity.Postfix,
                (false, true) => Fixity.Prefix,
                _ => null,
            };

    private static OperatorRule? Of(Grammar grammar, Production[] rule, bool assumeUnary)
    {
        List<(Production Production, Fixity Fixity, int? Level)> operators =
        [
            .. rule.Where(p => FixityOf(p) is not null).Select(p => (p, FixityOf(p)!.Value, LevelOf(grammar, p))),
        ];

        // Operators compete for an operand only if one looks left and one looks right.
        if (
            !operators.Exists(op => op is { Level: not null, Fixity: not Fixity.Prefix })
            || !operators.Exists(op => op is { Level: not null, Fixity: not Fixity.Postfix })
        )
        {
            return null;
        }

        operators.RemoveAll(op => op.Level is null && (!assumeUnary || op.Fixity == Fixity.Binary));
        List<OperatorTier> tiers = [];

        // Within a level, a %left operator yields to what came before it, and a %right one to what comes after.
        foreach (
            var group in operators
                .GroupBy(op => (op.Level, op.Fixity))
                .OrderBy(group => group.Key.Level ?? int.MaxValue)
                .ThenBy(group => AssociativityOf(group.Key.Level) == Associativity.Right ? -(int)group.Key.Fixity : (int)group.Key.Fixity)
        )
        {
            // Unary levels with nothing between them never compete.
            if (group.Key.Fixity == Fixity.Binary || tiers.Count == 0 || tiers[^1].Fixity != group.Key.Fixity)
            {
                tiers.Add(
                    new OperatorTier(
                        tiers.Count,
                        group.Key.Fixity,
                        group.Key.Fixity == Fixity.Binary ? AssociativityOf(group.Key.Level) : Associativity.Left,
                        []
                    )
                );
            }

            tiers[^1].Productions.AddRange(group.Select(op => op.Production));
        }

        return new OperatorRule(rule[0].Left, tiers, [.. operators.Where(op => op.Level is null).Select(op => op.Production)]);

        Associativity AssociativityOf(int? level) => level is int known ? grammar.Precedence[known].Associativity : Associativity.Right;
    }

    private sealed record Levels(Dictionary<Terminal, int> ByOperator);
}
