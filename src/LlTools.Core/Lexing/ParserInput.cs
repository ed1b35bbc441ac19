using System.Collections.Concurrent;
using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>One input for one grammar: text for its lexer, or terminals given by name.</summary>
internal sealed class ParserInput
{
    private const int LabelLength = 60;

    private readonly Token[]? _given;
    private readonly CancellationToken _cancellation;
    private ConcurrentDictionary<Token, ScanFailure>? _failures;

    private ParserInput(
        Grammar grammar,
        SourceText source,
        Lexer? lexer,
        Token[]? given,
        CancellationToken cancellation = default
    )
    {
        Grammar = grammar;
        Source = source;
        Lexer = lexer;
        _given = given;
        _cancellation = cancellation;
    }

    public Grammar Grammar { get; }

    public SourceText Source { get; }

    /// <summary>Null when the terminals were given by name.</summary>
    public Lexer? Lexer { get; }

    /// <summary>
    /// What has been said of unknown tokens, which holds on when tokens are handed from one input to another.
    /// </summary>
    public Dictionary<Token, string> Complaints => field ??= [];

    /// <summary>Whether the lexer must be told for each token what the parser can take.</summary>
    public bool IsContextual => Lexer is not null && Grammar.Lexicon.IsContextual;

    /// <summary>Whether it must be told that for some token.</summary>
    public bool DependsOnParser => IsContextual || Grammar.Lexicon.Fallbacks.Count > 0;

    /// <summary>The path, or the start of the text.</summary>
    public string Label
    {
        get => field ??= LabelOf(Source);
        private init;
    }

    /// <summary>Whether more text may follow. The tokens then end before the first that could depend on that.</summary>
    public bool IsPartial { get; private init; }

    /// <summary>For a message. A path stays whole, since files in one folder differ only at its end.</summary>
    public string QuotedLabel => Source.Path is null ? Prose.Quote(Source.Text) : $"'{Characters.Escape(Source.Path)}'";

    public static ParserInput FromText(
        Grammar grammar,
        SourceText source,
        CancellationToken cancellation,
        bool isPartial = false,
        string? label = null
    ) =>
        new(grammar, source, Lexer.Of(grammar, cancellation), null, cancellation)
        {
            IsPartial = isPartial,
            Label = label!,
        };

    public static string LabelOf(SourceText source) => source.Path ?? Characters.Shorten(source.Text, LabelLength);

    /// <summary>
    /// The text is the names with single spaces, so that errors have a place to point at. They may end with $.
    /// </summary>
    public static ParserInput FromNames(Grammar grammar, IEnumerable<string> names)
    {
        List<string> words = [.. grammar.Names.Split(names)];
        if (words is [.., SymbolNames.End] && grammar.Names.FindTerminal(SymbolNames.End) is null)
        {
            words.RemoveAt(words.Count - 1);
        }

        List<Token> tokens = [];
        int end = 0;
        foreach (string word in words)
        {
            int start = tokens.Count == 0 ? 0 : end + 1;
            end = start + word.Length;
            tokens.Add(new Token(grammar.Names.FindTerminal(word) ?? Token.Unknown(grammar), start, end));
        }

        return new ParserInput(
            grammar,
            new SourceText(string.Join(" ", words)),
            null,
            [.. tokens, new Token(grammar.End, end, end)]
        );
    }

    /// <summary>The last of the tokens is the end of input.</summary>
    public static ParserInput FromScanned(Grammar grammar, SourceText source, Token[] tokens) =>
        new(grammar, source, null, tokens);

    public static ParserInput FromTerminals(Grammar grammar, IEnumerable<int> terminals) =>
        FromNames(grammar, terminals.Select(grammar.NameOfTerminal));

    public ITokenReader Open()
    {
        if (Lexer is null)
        {
            return new GivenTokenReader(_given!);
        }

        var scanner = new Scanner(Lexer, Source.Text, NoteFailure, _cancellation, IsPartial);
        return Lexer.Offside is OffsideTokens offside
            ? new OffsideReader(scanner, offside, Source.Text, IsContextual, IsPartial, NoteFailure)
            : scanner;
    }

    /// <summary>Why the text of an unknown token is no token.</summary>
    public ScanFailure FailureAt(Token unknown) =>
        _failures is not null && _failures.TryGetValue(unknown, out ScanFailure? failure)
            ? failure
            : ScanFailure.NoRule;

    public string TextOf(Token token) => Source.Text[token.Start..token.End];

    /// <summary>The terminal's name, or the text that is no token.</summary>
    public string NameOf(Token token) =>
        token.Terminal == Token.Unknown(Grammar) ? TextOf(token) : Grammar.NameOfTerminal(token.Terminal);

    private void NoteFailure(Token unknown, ScanFailure failure)
    {
        if (failure != ScanFailure.NoRule)
        {
            (_failures ??= new())[unknown] = failure;
        }
    }
}
