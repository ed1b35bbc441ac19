namespace LlTools.Notations;

/// <summary>One .g4 file as it is written.</summary>
/// <param name="context">Its own text, for errors and warnings.</param>
/// <param name="anchor">For a file that another names, the place in the first file that leads to it.</param>
internal sealed class AntlrFile(ReadContext context, int? anchor)
{
    public ReadContext Context { get; } = context;

    /// <summary>"lexer", "parser", or empty for a combined grammar.</summary>
    public string Kind { get; set; } = "";

    public Dictionary<string, SymbolReference> Options { get; } = [];

    public List<SymbolReference> Imports { get; } = [];

    /// <summary>The names in tokens { }.</summary>
    public List<string> Tokens { get; } = [];

    public List<AntlrRule> Rules { get; } = [];

    /// <summary>A grammar keeps the lines of one file, so what comes from another has the place of its import.</summary>
    public int Place(int offset) => anchor ?? offset;

    public Expression Place(Expression expression) => anchor is int offset ? expression.At(offset) : expression;
}

/// <summary>A lexer or parser rule. In its bodies '.' is the set of all characters, and ~x is the difference of that and x.</summary>
internal sealed record AntlrRule(AntlrFile File, SymbolReference Head, List<AntlrAlternative> Alternatives)
{
    public string Name => Head.Text;

    public bool IsLexical => IsTokenName(Name);

    public required string Mode { get; init; }

    public bool IsFragment { get; init; }

    /// <summary>Null unless the rule has its own caseInsensitive option.</summary>
    public bool? IgnoresCase { get; init; }

    public Expression Body => Expression.ChoiceOf(Alternatives.ConvertAll(alternative => alternative.Body), Head.Offset);

    public static bool IsTokenName(string name) => char.IsUpper(name[0]);
}

/// <summary>An outermost alternative, with its assoc=right and the lexer commands after its arrow.</summary>
internal sealed record AntlrAlternative(Expression Body, bool GroupsRight, List<(SymbolReference Name, string? Argument)> Commands);
