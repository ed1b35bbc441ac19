namespace LlTools.Notations;

internal enum WordKind
{
    Bare,
    Quoted,
    Bracketed,
    Arrow,
    Bar,
    Pattern,
}

/// <summary>A token of the Bnf notation, without its delimiters.</summary>
internal readonly record struct Word(WordKind Kind, string Text, int Offset)
{
    public bool IsSymbol => Kind is WordKind.Bare or WordKind.Quoted or WordKind.Bracketed;

    public bool Is(string bare) => Kind == WordKind.Bare && Text == bare;

    public SymbolReference ToReference() =>
        new(Text, Kind == WordKind.Quoted ? ReferenceKind.Literal : Is("$") ? ReferenceKind.EndOfInput : ReferenceKind.Name, Offset);
}
