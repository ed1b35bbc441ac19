using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Parsing;

/// <summary>A place where an input stops being the start of any sentence.</summary>
public sealed class SyntaxError : IHasGrammar
{
    private const int MostExpectedNamed = 24;

    private readonly ParserInput _input;
    private readonly Token _token;

    internal SyntaxError(
        ParserInput input,
        Token token,
        TerminalSet expected,
        string? note = null,
        List<string>? rules = null
    )
    {
        _input = input;
        _token = token;
        Grammar grammar = input.Grammar;
        Expected = expected.ToNames(grammar);
        string? hint = note ?? InputHints.For(input, token, expected);
        string found = TokenProse.Unexpected(input, token);
        Message = input.FailureAt(token).SaysAll
            ? found
            : $"{found} {Describe(grammar, expected, rules)} {hint}".TrimEnd();
    }

    private SyntaxError(SyntaxError detected, string message, IList<Edit> repair) =>
        (_input, _token, Expected, Message, Repair) = (
            detected._input,
            detected._token,
            detected.Expected,
            message,
            new(repair)
        );

    public string Grammar => _input.Grammar.Name;

    public int Line => _input.Source.PositionOf(_token.Start).Line;

    public int Column => _input.Source.PositionOf(_token.Start).Column;

    /// <summary>The terminal's name, $ at the end of input, or the text that is no token.</summary>
    public string Found => _input.NameOf(_token);

    public SymbolSet Expected { get; }

    /// <summary>
    /// The edits with which the parse went on. They can lie before this place, where the error was only detected.
    /// </summary>
    public ItemList<Edit> Repair { get; } = new([]);

    public string Message { get; }

    /// <summary>The path, or the start of the text.</summary>
    public string Input => _input.Label;

    internal int Offset => _token.Start;

    /// <summary>The source line with a caret.</summary>
    internal string Excerpt => SourceExcerpt.Of(_input.Source, _token.Start, _token.End - _token.Start);

    Grammar IHasGrammar.Owner => _input.Grammar;

    public override string ToString() => $"Line {Line}, column {Column}: {Message}";

    internal SyntaxError With(string message, IList<Edit> repair) => new(this, message, repair);

    /// <summary>Its message has the place, the source line and a caret.</summary>
    internal GrammarException ToException() =>
        new(ErrorId.SyntaxError, Message, _input.Source, _token.Start, _token.End - _token.Start);

    internal GrammarException Failure(Exception cause) =>
        new(
            ErrorId.ActionFailed,
            $"The -OnError block failed: {cause.Message}",
            _input.Source,
            _token.Start,
            _token.End - _token.Start,
            cause
        );

    private static string Describe(Grammar grammar, TerminalSet expected, List<string>? rules)
    {
        if (!expected.IsEmpty)
        {
            IEnumerable<string> names = rules is { Count: > 0 }
                ? rules
                : expected.Members().Select(terminal => TokenProse.Terminal(grammar, terminal));
            return $"Expected {Prose.List(names, "or", MostExpectedNamed)}.";
        }

        return Derivability.Of(grammar).IsLanguageEmpty
            ? "The grammar has no sentences: its language is empty."
            : "No token can come here.";
    }
}
