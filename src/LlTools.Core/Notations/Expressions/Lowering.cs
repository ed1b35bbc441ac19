using LlTools.Grammars;
using static LlTools.Notations.Expression;

namespace LlTools.Notations;

/// <summary>
/// Turns rules with groups, options and repetitions into productions. Each construct becomes a helper named after
/// its rule: a group <c>H -> a | b</c>, an option <c>H -> body | ε</c>, a repetition <c>H -> body H | ε</c>.
/// What is repeated is lowered once and used by name, so the productions grow linearly however it nests.
/// </summary>
internal sealed class Lowering
{
    private const int LongestStem = 60;
    private const int MostCopies = 16;

    private readonly GrammarBuilder _builder;
    private readonly ReadContext _context;
    private readonly NamePool _names;
    private readonly List<Helper> _helpers = [];
    private string _stem = "";
    private long _size;

    private Lowering(GrammarBuilder builder, ReadContext context, IReadOnlyList<ExtendedRule> rules)
    {
        (_builder, _context) = (builder, context);
        IEnumerable<string> used = rules
            .SelectMany(rule => rule.Body.Descendants())
            .OfType<Reference>()
            .Select(use => use.Target.Text);
        _names = new NamePool(
            [.. builder.DeclaredNames, .. rules.Select(rule => rule.Name), .. used],
            StringComparer.Ordinal
        );
    }

    /// <summary>
    /// Adds rules that hold no classes, differences or informal text: <see cref="ExtendedGrammar"/> removes those
    /// first.
    /// </summary>
    public static void Add(GrammarBuilder builder, ReadContext context, IReadOnlyList<ExtendedRule> rules)
    {
        var lowering = new Lowering(builder, context, rules);
        foreach (ExtendedRule rule in rules)
        {
            lowering.Add(rule);
        }
    }

    private static IEnumerable<Expression> OptionsOf(Expression expression) =>
        expression is Choice choice
            ? choice.Options.SelectMany(option => OptionsOf(option.LabelledAs(choice)))
            : [expression];

    private void Add(ExtendedRule rule)
    {
        _stem = rule.Name[..Characters.Boundary(rule.Name, Math.Min(rule.Name.Length, LongestStem))];
        foreach ((Expression body, SymbolReference? prec) in rule.Alternatives)
        {
            foreach (Expression option in OptionsOf(body))
            {
                _builder.AddProduction(rule.Head, Lower(option), option.Offset, prec, name: option.AlternativeName);
            }
        }

        _helpers.ForEach(helper =>
            helper.Bodies.ForEach(body =>
                _builder.AddProduction(
                    helper.Name,
                    body.Symbols,
                    body.Offset,
                    helper: helper.Kind,
                    isLazy: helper.IsLazy
                )
            )
        );
        _helpers.Clear();
    }

    private List<SymbolReference> Lower(Expression expression)
    {
        List<SymbolReference> body = [];
        Append(expression, body);
        return body;
    }

    private void Append(Expression expression, List<SymbolReference> body)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        if (++_size > Limits.GrammarSymbols)
        {
            throw _context.TooLarge(
                expression.Offset,
                "As productions, the grammar exceeds",
                Limits.GrammarSymbols,
                "symbols"
            );
        }

        switch (expression)
        {
            case Reference use:
                body.Add(use.Target with { Label = use.Label });
                break;
            case Sequence sequence:
                sequence.Parts.ToList().ForEach(part => Append(part.LabelledAs(sequence), body));
                break;
            case Choice choice:
                Helper group = NewHelper(HelperKind.Group, choice.Offset);
                group.Bodies.AddRange(OptionsOf(choice).Select(option => (Lower(option), option.Offset)));
                body.Add(group.Name);
                break;
            default:
                AppendRepeat((Repeat)expression, body);
                break;
        }
    }

    private void AppendRepeat(Repeat repeat, List<SymbolReference> body)
    {
        int at = repeat.Offset;
        if (repeat is { Min: 0, Max: null or 1 })
        {
            body.Add(
                Loop(
                    repeat.Max is null ? HelperKind.Repetition : HelperKind.Option,
                    at,
                    () => Lower(repeat.Body.LabelledAs(repeat)),
                    repeat.IsLazy
                )
            );
        }
        else if (repeat.Max != 0)
        {
            SymbolReference item = Single(Lower(repeat.Body.LabelledAs(repeat)), at);
            body.AddRange(Exactly(item, repeat.Min, at));
            body.AddRange(
                repeat.Max is int max
                    ? AtMost(item, max - repeat.Min, at)
                    : [Loop(HelperKind.Repetition, at, () => [item], repeat.IsLazy)]
            );
        }
    }

    // A large count is halved by repeating pairs, so it costs its logarithm.
    private List<SymbolReference> Exactly(SymbolReference item, int count, int at) =>
        count <= MostCopies
            ? [.. Enumerable.Repeat(item, count)]
            : [.. Exactly(Single([item, item], at), count / 2, at), .. Enumerable.Repeat(item, count % 2)];

    // Nested options are LL(1). Pairs and then an optional item are not, but they are unambiguous and few.
    private List<SymbolReference> AtMost(SymbolReference item, int count, int at) =>
        count == 0 ? []
        : count <= 4 * MostCopies || count % 2 == 0
            ? [Loop(HelperKind.Option, at, () => [item, .. AtMost(item, count - 1, at)])]
        : [.. AtMost(Single([item, item], at), count / 2, at), .. AtMost(item, 1, at)];

    private SymbolReference Single(List<SymbolReference> symbols, int at)
    {
        if (symbols is [SymbolReference only])
        {
            return only;
        }

        Helper group = NewHelper(HelperKind.Group, at);
        group.Bodies.Add((symbols, at));
        return group.Name;
    }

    // The helper is named before its body is lowered, so that numbers run from the outside in.
    private SymbolReference Loop(HelperKind kind, int at, Func<List<SymbolReference>> lowerBody, bool isLazy = false)
    {
        Helper helper = NewHelper(kind, at, isLazy);
        helper.Bodies.Add((kind == HelperKind.Repetition ? [.. lowerBody(), helper.Name] : lowerBody(), at));
        helper.Bodies.Add(([], at));
        return helper.Name;
    }

    private Helper NewHelper(HelperKind kind, int at, bool isLazy = false)
    {
        string suffix = kind switch
        {
            HelperKind.Option => "_opt",
            HelperKind.Repetition => "_rep",
            _ => "_group",
        };
        _size += 4;
        _helpers.Add(
            new Helper(new SymbolReference(_names.Take(_stem + suffix), ReferenceKind.Name, at), kind, isLazy, [])
        );
        return _helpers[^1];
    }

    private sealed record Helper(
        SymbolReference Name,
        HelperKind Kind,
        bool IsLazy,
        List<(List<SymbolReference> Symbols, int Offset)> Bodies
    );
}
