using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>How messages speak of terminals and tokens.</summary>
internal static class TokenProse
{
    /// <summary>A literal in quotes, a pattern by its name.</summary>
    public static string Terminal(Grammar grammar, int terminal) =>
        terminal == grammar.End ? "end of input"
        : terminal == Dfa.Skip ? "skipped text"
        : grammar.TerminalDefinitions[terminal] is { IsLiteral: true } literal ? Prose.Quote(literal.Text)
        : grammar.NameOfTerminal(terminal);

    /// <summary>The sentence that opens an error at this token.</summary>
    public static string Unexpected(ParserInput input, Token token)
    {
        Grammar grammar = input.Grammar;
        if (token.Terminal == Token.Unknown(grammar))
        {
            return Unknown(input, token);
        }

        bool showsText = token.Terminal != grammar.End && input.Lexer is not null && !grammar.TerminalDefinitions[token.Terminal].IsLiteral;
        return $"Unexpected {Terminal(grammar, token.Terminal)}{(showsText ? " " + Prose.Quote(input.TextOf(token)) : "")}.";
    }

    private static string Unknown(ParserInput input, Token token)
    {
        string text = input.TextOf(token);
        if (input.Lexer is null)
        {
            return $"Unknown terminal {Prose.Quote(text)}.";
        }

        (int length, int begun) = input.Lexer.RuleBegunBy(text);
        if (begun >= 0 && !input.Grammar.TerminalDefinitions[begun].IsLiteral)
        {
            string all = input.Source.Text;
            int at = token.Start + length;
            string stop = at == all.Length ? "the end of input"
                : all[at] is '\n' or '\r' ? "the end of the line"
                : $"{Prose.Quote(all.Substring(at, char.IsSurrogatePair(all, at) ? 2 : 1))} ({input.Source.PositionOf(at)})";
            return $"{(at < token.End ? "Malformed" : "Unfinished")} {Terminal(input.Grammar, begun)} {Prose.Quote(text)}, which breaks off at {stop}.";
        }

        return $"Unknown {(text.Length == (char.IsSurrogatePair(text, 0) ? 2 : 1) ? "character" : "text")} {Prose.Quote(text)}.";
    }
}
