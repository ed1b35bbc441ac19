using LlTools.Grammars;

namespace LlTools.Notations;

/// <summary>
/// Writes bodies with their helpers folded back into ?, *, + and groups. A transform keeps a helper's kind while it
/// rewrites its rule, so one is folded only if it still has its shape and is used in one place.
/// </summary>
internal sealed class HelperFolding
{
    private readonly Grammar _grammar;
    private readonly Func<Symbol, Label?, string> _spell;
    private readonly string _empty;
    private readonly bool _hasCounts;
    private readonly int[] _uses;

    // By nonterminal: true once folded, and false once written as a rule.
    private readonly bool?[] _folded;

    /// <param name="grammar">The grammar to write.</param>
    /// <param name="spell">How the notation writes a symbol with its label.</param>
    /// <param name="empty">How it writes the empty body.</param>
    /// <param name="hasCounts">Whether it has x{3}.</param>
    /// <param name="keeps">The helpers that must stay rules.</param>
    public HelperFolding(
        Grammar grammar,
        Func<Symbol, Label?, string> spell,
        string empty,
        bool hasCounts,
        Func<int, bool>? keeps = null
    )
    {
        (_grammar, _spell, _empty, _hasCounts) = (grammar, spell, empty, hasCounts);
        _uses = new int[grammar.NonterminalCount];
        _folded =
        [
            .. grammar.NonterminalDefinitions.Select(
                (definition, n) =>
                    definition.Helper == HelperKind.None
                    || n == grammar.StartIndex
                    || Array.Exists(grammar.Rules[n], production => production.Prec is not null)
                    || keeps?.Invoke(n) == true
                        ? false
                        : (bool?)null
            ),
        ];
        foreach (Production production in grammar.Productions)
        {
            foreach (Symbol symbol in production.Right.Where(symbol => symbol.IsNonterminal))
            {
                _uses[symbol.Index]++;
            }
        }
    }

    /// <summary>Whether the notation has *?, +? and ?? among its rules.</summary>
    public bool HasLazyLoops { get; init; }

    /// <summary>The label to write for a symbol of a body.</summary>
    public Func<Production, int, Label?> LabelAt { get; init; } =
        (production, position) => production.LabelAt(position);

    /// <summary>
    /// The nonterminals that stay rules. Write each one's bodies before asking for the next: the author's rules
    /// come first, so that a helper has been folded by the time its own turn comes.
    /// </summary>
    public IEnumerable<int> Rules() =>
        Enumerable
            .Range(0, _grammar.NonterminalCount)
            .OrderBy(n => _folded[n] is null)
            .Where(n => !(_folded[n] ??= false));

    public string Body(Production production) => Body(production, 0, production.Right.Length);

    public string Body(Production production, int from, int to) => Join(Items(UsesOf(production, from, to), 0));

    private static IEnumerable<Item> Copies(List<Item> items, int count) =>
        Enumerable.Repeat(items, count).SelectMany(copy => copy);

    private string Join(List<Item> items) =>
        items.Count == 0 ? _empty : string.Join(" ", items.Select(item => item.Text));

    private string Mark(Symbol helper, string greedy) =>
        HasLazyLoops && _grammar.NonterminalDefinitions[helper.Index].IsLazy ? greedy + "?" : greedy;

    private Item Suffix(List<Item> items, string suffix) =>
        new((items is [{ IsAtom: true } only] ? only.Text : $"({Join(items)})") + suffix, IsAtom: false);

    private List<(Symbol Symbol, Label? Label)> UsesOf(Production production, int from, int to) =>
        [.. Enumerable.Range(from, to - from).Select(i => (production.Right[i], LabelAt(production, i)))];

    private List<Item> Items(Production production, int depth) =>
        Items(UsesOf(production, 0, production.Right.Length), depth);

    private List<Item> Items(List<(Symbol Symbol, Label? Label)> body, int depth)
    {
        List<Item> items = [];
        for (int at = 0, count; at < body.Count; at += count)
        {
            (Symbol symbol, Label? label) = body[at];
            for (count = 1; at + count < body.Count && body[at + count] == (symbol, label); )
            {
                count++;
            }

            // x H with H -> x H | ε is x+.
            bool loops =
                at + count < body.Count
                && CanFold(body[at + count].Symbol, 1, depth)
                && Shape(body[at + count].Symbol) == HelperKind.Repetition
                && _grammar.Rules[body[at + count].Symbol.Index][0] is { Right: [Symbol repeated, _] } round
                && (repeated, LabelAt(round, 0)) == (symbol, label);
            bool folds = (count == 1 || _hasCounts) && CanFold(symbol, count + (loops ? 1 : 0), depth);
            List<Item> one = folds ? Fold(symbol, depth + 1) : [new(_spell(symbol, label), IsAtom: true)];
            if (loops)
            {
                _folded[body[at + count].Symbol.Index] = true;
                items.AddRange(
                    _hasCounts
                        ? [Suffix(one, count == 1 ? "+" : $"{{{count},}}")]
                        : [.. Copies(one, count - 1), Suffix(one, Mark(body[at + count].Symbol, "+"))]
                );
                count++;
            }
            else
            {
                items.AddRange(folds && count > 1 ? [Suffix(one, $"{{{count}}}")] : Copies(one, count));
            }
        }

        return items;
    }

    private bool CanFold(Symbol symbol, int uses, int depth) =>
        symbol.IsNonterminal
        && _folded[symbol.Index] is null
        && depth < (Limits.Nesting / 2) - 1
        && Shape(symbol) is var shape and not HelperKind.None
        && _uses[symbol.Index] == uses + (shape == HelperKind.Repetition ? 1 : 0);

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
            HelperKind.Option => [Suffix(Items(rule[0], depth), Mark(helper, "?"))],
            HelperKind.Repetition =>
            [
                Suffix(Items(UsesOf(rule[0], 0, rule[0].Right.Length - 1), depth), Mark(helper, "*")),
            ],
            _ when rule.Length == 1 => Items(rule[0], depth),
            _ =>
            [
                new($"({string.Join(" | ", rule.Select(production => Join(Items(production, depth))))})", IsAtom: true),
            ],
        };
    }

    /// <summary>A part of a sequence. An atom takes a suffix without parentheses.</summary>
    private readonly record struct Item(string Text, bool IsAtom);
}
