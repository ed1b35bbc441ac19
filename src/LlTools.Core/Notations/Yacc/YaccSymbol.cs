namespace LlTools.Notations;

/// <summary>A symbol of a Yacc grammar. One token can have a name or a character, and a string as its alias.</summary>
internal sealed class YaccSymbol(int offset)
{
    /// <summary>Where it is first written.</summary>
    public int Offset { get; } = offset;

    public string? Name { get; init; }

    public string? Character { get; init; }

    public string? Alias { get; set; }

    /// <summary>The token that this string was made the alias of.</summary>
    public YaccSymbol? Owner { get; set; }

    public bool IsDeclared { get; set; }

    public bool IsEnd { get; set; }

    public bool HasRule { get; set; }

    public bool HasPrecedence { get; set; }

    public bool IsInBody { get; set; }

    public bool IsAfterPrec { get; set; }

    /// <summary>What it is in our grammar.</summary>
    public SymbolReference Reference { get; set; }
}

/// <summary>A symbol in one place of the text.</summary>
internal readonly record struct YaccUse(YaccSymbol Symbol, int Offset)
{
    public YaccSymbol Meant => Symbol.Owner ?? Symbol;

    public SymbolReference Reference => Meant.Reference with { Offset = Offset };
}
