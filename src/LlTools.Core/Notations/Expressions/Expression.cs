using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Notations;

/// <summary>
/// The body of a rule with regular operators, whatever notation it came from. Readers bound its depth.
/// </summary>
/// <param name="Offset">Where it starts in the source.</param>
internal abstract record Expression(int Offset)
{
    /// <summary>It goes to every symbol inside that has none of its own.</summary>
    public Label? Label { get; init; }

    /// <summary>For the body of an alternative, the name that follows it.</summary>
    public string? AlternativeName { get; init; }

    public static Expression Empty(int offset) => new Sequence([], offset);

    public static Expression SequenceOf(List<Expression> parts, int offset) =>
        parts is [Expression only] ? only : new Sequence(parts, offset);

    public static Expression ChoiceOf(List<Expression> options, int offset) =>
        options is [Expression only] ? only : new Choice(options, offset);

    /// <summary>This and every expression inside it, in source order.</summary>
    public IEnumerable<Expression> Descendants()
    {
        for (Stack<Expression> pending = new([this]); pending.Count > 0; )
        {
            Expression next = pending.Pop();
            yield return next;
            IReadOnlyList<Expression> children = next switch
            {
                Sequence sequence => sequence.Parts,
                Choice choice => choice.Options,
                Repeat repeat => [repeat.Body],
                Difference difference => [difference.Left, difference.Right],
                _ => [],
            };
            for (int i = children.Count - 1; i >= 0; i--)
            {
                pending.Push(children[i]);
            }
        }
    }

    /// <summary>The unquoted names that it uses.</summary>
    public IEnumerable<string> Names() =>
        Descendants()
            .OfType<Reference>()
            .Where(use => use.Target.Kind == ReferenceKind.Name)
            .Select(use => use.Target.Text);

    /// <summary>Replaces the outermost parts for which <paramref name="replace"/> gives an expression.</summary>
    public Expression Rewrite(Func<Expression, Expression?> replace) =>
        replace(this)?.LabelledAs(this)
        ?? this switch
        {
            Sequence sequence => sequence with { Parts = [.. sequence.Parts.Select(part => part.Rewrite(replace))] },
            Choice choice => choice with { Options = [.. choice.Options.Select(option => option.Rewrite(replace))] },
            Repeat repeat => repeat with { Body = repeat.Body.Rewrite(replace) },
            Difference difference => difference with
            {
                Left = difference.Left.Rewrite(replace),
                Right = difference.Right.Rewrite(replace),
            },
            _ => this,
        };

    /// <summary>The same with all its parts in one place, for a body that was written in another text.</summary>
    public Expression At(int offset) => Moved(offset).LabelledAs(this);

    /// <summary>The same with the label and the name of an expression whose place it takes.</summary>
    public Expression LabelledAs(Expression other) =>
        other is { Label: null, AlternativeName: null }
            ? this
            : this with
            {
                Label = Label ?? other.Label,
                AlternativeName = AlternativeName ?? other.AlternativeName,
            };

    private Expression Moved(int offset) =>
        this switch
        {
            Reference use => new Reference(use.Target with { Offset = offset }),
            Sequence sequence => new Sequence([.. sequence.Parts.Select(part => part.At(offset))], offset),
            Choice choice => new Choice([.. choice.Options.Select(option => option.At(offset))], offset),
            Repeat repeat => repeat with { Body = repeat.Body.At(offset), Offset = offset },
            Difference difference => new Difference(difference.Left.At(offset), difference.Right.At(offset), offset),
            _ => this with { Offset = offset },
        };

    internal sealed record Reference(SymbolReference Target) : Expression(Target.Offset);

    /// <summary>One character of a set.</summary>
    internal sealed record OneOf(CharSet Set, int Offset) : Expression(Offset)
    {
        /// <summary>
        /// The part that can match in either case, or null if all can. ANTLR never folds a Unicode property.
        /// </summary>
        public CharSet? Foldable { get; init; }
    }

    internal sealed record Sequence(IReadOnlyList<Expression> Parts, int Offset) : Expression(Offset);

    internal sealed record Choice(IReadOnlyList<Expression> Options, int Offset) : Expression(Offset);

    /// <summary>
    /// From <c>Min</c> to <c>Max</c> times, or more if that is null. Laziness matters only in a token.
    /// </summary>
    internal sealed record Repeat(Expression Body, int Min, int? Max, int Offset, bool IsLazy = false)
        : Expression(Offset);

    /// <summary>What the left side matches and the right side does not. Its offset is that of the operator.</summary>
    internal sealed record Difference(Expression Left, Expression Right, int Offset) : Expression(Offset);

    /// <summary>A description in words, with the text that stands in for it.</summary>
    internal sealed record Informal(string Text, int Offset) : Expression(Offset);
}
