using LlTools.Grammars;

namespace LlTools.Notations;

/// <summary>
/// Writes the Ebnf notation in the W3C's style, folding helpers back into operators. A transform keeps a helper's
/// kind while it rewrites its rule, so one is folded only if it still has its shape and is used in one place.
/// </summary>
internal sealed class EbnfWriter
{
    private readonly Grammar _grammar;
    private readonly Spelling _spelling;

    private readonly int[] _uses;

    // By nonterminal: true once folded, and false once written as a rule.
    private readonly bool?[] _folded;

    private EbnfWriter(Grammar grammar)
    {
        _grammar = grammar;
        _spelling = new Spelling(grammar, _ => false);
        _uses = new int[grammar.NonterminalCount];
        _folded = [.. grammar.NonterminalDefinitions.Select((definition, n) =>
            definition.Helper == HelperKind.None || n == grammar.StartIndex || Array.Exists(grammar.Rules[n], production => production.Prec is not null) ? false : (bool?)null)];
        foreach (Production production in grammar.Productions)
        {
            foreach (Symbol symbol in production.Right.Where(symbol => symbol.IsNonterminal))
            {
                _uses[symbol.Index]++;
            }
        }
    }

    public static string Write(Grammar grammar) => new EbnfWriter(grammar).Write();

    private string Write()
    {
        // The author's rules go first, so that a helper has been folded by the time its own turn comes.
        var bodies = new string[_grammar.Productions.Count];
        foreach (int n in Enumerable.Range(0, _grammar.NonterminalCount).OrderBy(n => _folded[n] is null).Where(n => !(_folded[n] ??= false)))
        {
            Array.ForEach(_grammar.Rules[n], production => bodies[production.Index] = _spelling.Finish(production, Join(Items(production.Right, 0))));
        }

        List<(string, List<string>)> rules =
            [.. RuleListing.Runs(_grammar).Where(run => _folded[run[0].Left] == false)
                .Select(run => (Spelling.Name(run[0].Head), run.ConvertAll(production => bodies[production.Index])))];

        // The reader would otherwise look for a likelier start than the first rule.
        string[] directives = _grammar.StartIndex == 0 ? ["%notation ebnf", $"%start {Spelling.Name(_grammar.Start)}"] : ["%notation ebnf"];
        return BnfWriter.WithDirectives(_grammar, _spelling, directives, RuleListing.Of(rules, "::="));
    }

    private string Join(List<Item> items) => items.Count == 0 ? _spelling.Empty : string.Join(" ", items.Select(item => item.Text));

    private Item Suffix(List<Item> items, string suffix) => new((items is [{ IsAtom: true } only] ? only.Text : $"({Join(items)})") + suffix, IsAtom: false);

    private List<Item> Items(IReadOnlyList<Symbol> body, int depth)
    {
        List<Item> items = [];
        for (int at = 0, count; at < body.Count; at += count)
        {
            Symbol symbol = body[at];
            for (count = 1; at + count < body.Count && body[at + count] == symbol;)
            {
                count++;
            }

            // x H with H -> x H | ε is x+.
            bool loops = at + count < body.Count && CanFold(body[at + count], 1, depth) && Shape(body[at + count]) == HelperKind.Repetition
                && _grammar.Rules[body[at + count].Index][0].Right is [Symbol repeated, _] && repeated == symbol;
            bool folds = CanFold(symbol, count + (loops ? 1 : 0), depth);
            List<Item> one = folds ? Fold(symbol, depth + 1) : [new(_spelling.Of(symbol), IsAtom: true)];
            if (loops)
            {
                _folded[body[at + count].Index] = true;
                items.Add(Suffix(one, count == 1 ? "+" : $"{{{count},}}"));
                count++;
            }
            else
            {
                items.AddRange(count == 1 ? one : folds ? [Suffix(one, $"{{{count}}}")] : Enumerable.Repeat(one[0], count));
            }
        }

        return items;
    }

    private bool CanFold(Symbol symbol, int uses, int depth) =>
        symbol.IsNonterminal && _folded[symbol.Index] is null && depth < (Limits.Nesting / 2) - 1
        && Shape(symbol) is var shape and not HelperKind.None && _uses[symbol.Index] == uses + (shape == HelperKind.Repetition ? 1 : 0);

    private HelperKind Shape(Symbol helper)
    {
        Production[] rule = _grammar.Rules[helper.Index];
        HelperKind kind = _grammar.NonterminalDefinitions[helper.Index].Helper;
        bool hasShape = kind switch
        {
            HelperKind.Option => rule is [_, { Right: [] }],
            HelperKind.Repetition => rule is [{ Right: [.., Symbol last] }, { Right: [] }] && last == helper,
            _ => true,
        };
        return hasShape ? kind : HelperKind.None;
    }

    private List<Item> Fold(Symbol helper, int depth)
    {
        _folded[helper.Index] = true;
        Production[] rule = _grammar.Rules[helper.Index];
        return Shape(helper) switch
        {
            HelperKind.Option => [Suffix(Items(rule[0].Right, depth), "?")],
            HelperKind.Repetition => [Suffix(Items([.. rule[0].Right.Take(rule[0].Right.Length - 1)], depth), "*")],
            _ when rule.Length == 1 => Items(rule[0].Right, depth),
            _ => [new($"({string.Join(" | ", rule.Select(production => Join(Items(production.Right, depth))))})", IsAtom: true)],
        };
    }

    /// <summary>A part of a sequence. An atom takes a suffix without parentheses.</summary>
    private readonly record struct Item(string Text, bool IsAtom);
}
