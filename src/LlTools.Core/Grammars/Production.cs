namespace LlTools.Grammars;

/// <summary>One alternative of a rule.</summary>
public sealed class Production : IHasGrammar
{
    private readonly Grammar _grammar;
    private string? _text;

    internal Production(Grammar grammar, int index, ProductionDefinition definition)
    {
        _grammar = grammar;
        Index = index;
        (Left, Right, Position, Prec) = definition;
        (Labels, Name) = (definition.Labels, definition.Name);
    }

    public string Grammar => _grammar.Name;

    public int Number => Index + 1;

    public string Head => _grammar.NameOfNonterminal(Left);

    public SymbolSequence Body => new(Array.ConvertAll(Right, _grammar.Names.Of));

    /// <summary>The line of the author's production that this one is, or was made from.</summary>
    public int Line => Position.Line;

    internal int Index { get; }

    internal int Left { get; }

    internal Symbol[] Right { get; }

    internal SourcePosition Position { get; }

    internal Terminal? Prec { get; }

    internal Label?[]? Labels { get; }

    internal string? Name { get; }

    /// <summary>What it was made from, for a grammar with the same numbers.</summary>
    internal ProductionDefinition Definition => new(Left, Right, Position, Prec) { Labels = Labels, Name = Name };

    internal string BodyText => _grammar.Names.TextOf(Right);

    Grammar IHasGrammar.Owner => _grammar;

    public override string ToString() => _text ??= $"{_grammar.Names.TextOf(Symbol.Nonterminal(Left))} -> {BodyText}";

    /// <summary>Also equal to its own text, so that a script can write <c>$node.Production -eq 'E -> T'</c>.</summary>
    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is string text && text == ToString());

    public override int GetHashCode() => ToString().GetHashCode();

    internal Label? LabelAt(int position) => Labels?[position];
}
