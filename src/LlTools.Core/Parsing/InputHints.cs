using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Parsing;

/// <summary>Names the cause of a syntax error where the token itself would puzzle.</summary>
internal static class InputHints
{
    public static string? For(ParserInput input, Token token, TerminalSet expected) =>
        input.Lexer is null
            ? null
            : NeverClosed(input, token)
                ?? (
                    token.Terminal == Token.Unknown(input.Grammar)
                        ? ForUnknown(input, token, expected)
                        : HiddenToken(input, token, expected)
                );

    // Without this, the message would say that 'a' is unexpected where 'a' is expected. A keyword is no surprise.
    private static string? HiddenToken(ParserInput input, Token token, TerminalSet expected)
    {
        (Grammar grammar, Lexer lexer, string text) = (input.Grammar, input.Lexer!, input.TextOf(token));
        if (text.Length == 0)
        {
            return null;
        }

        bool isKeyword = TokenProse.IsKeyword(grammar, token.Terminal);
        IEnumerable<int> rivals = Enumerable.Range(0, lexer.Rules.Count).Where(rule => IsRival(lexer.Results[rule]));
        RuleMatch match = new Matcher(lexer.Dfa, text, grammar.Lexicon.IgnoreCase, default).Longest(
            lexer.Dfa.Start(rivals),
            0
        );
        return match.Rule == DfaState.None || match.End < text.Length
            ? null
            : $"The lexer gives this text to {grammar.NameOfTerminal(token.Terminal)}, "
                + $"not to {grammar.NameOfTerminal(lexer.Results[match.Rule])}.";

        bool IsRival(int terminal) =>
            terminal >= 0
            && terminal != token.Terminal
            && expected.Contains(terminal)
            && (!isKeyword || TokenProse.FixedTextOf(grammar, terminal) == text);
    }

    // Where / is a token, the lexer backs up from a comment that is never closed, and the error comes at the / or the
    // *.
    private static string? NeverClosed(ParserInput input, Token token)
    {
        (string text, Lexer lexer) = (input.Source.Text, input.Lexer!);
        for (
            int start = Math.Max(0, token.Start - 1);
            lexer.ModeCount == 1 && start <= token.Start && start < text.Length - 2;
            start++
        )
        {
            RuleMatch match = new Matcher(lexer.Dfa, text, false, default).Longest(lexer.StartOf(0), start);
            int pursued = lexer.ResultOf(match.Pursued);
            if (match.Reached < text.Length || pursued == DfaState.None || pursued == lexer.ResultOf(match.Rule))
            {
                continue;
            }

            if (pursued == Token.Skip)
            {
                return "A comment starts here and is never closed.";
            }

            // Without a shorter match, the error itself names the token. A quote may as well close the one before.
            bool isOpening =
                match.Rule != DfaState.None && match.End >= token.Start && text[start] is not ('"' or '\'');
            if (
                isOpening
                && !TokenProse.IsKeyword(input.Grammar, pursued)
                && lexer.Rules[match.Rule].Pattern.FixedText() is not null
            )
            {
                return $"Or else the {input.Grammar.NameOfTerminal(pursued)} that starts at "
                    + $"{input.Source.PositionOf(start)} is never closed.";
            }
        }

        return null;
    }

    private static string? ForUnknown(ParserInput input, Token token, TerminalSet expected)
    {
        (Grammar grammar, string text) = (input.Grammar, input.TextOf(token));
        bool isLast = string.IsNullOrWhiteSpace(
            input.Source.Text.Substring(token.End, Math.Min(10, input.Source.Text.Length - token.End))
        );
        if (text == SymbolNames.End && isLast && expected.Contains(grammar.End))
        {
            return "The end of input needs no mark: leave the $ out.";
        }

        if (text == SymbolNames.Epsilon && input.Source.Text.Length < 10)
        {
            return "The empty input is written as ''.";
        }

        if (input.FailureAt(token).Kind == FailureKind.OtherMode)
        {
            return "It is a token only in another mode of the lexer.";
        }

        if (
            expected
                .Members()
                .Any(t =>
                    t < grammar.End
                    && grammar.TerminalDefinitions[t] is { Kind: TerminalKind.External } given
                    && given.Text == text
                )
        )
        {
            return $"No text is read as {text}, since it is external. Give it with -Token.";
        }

        if (text == " " && grammar.Lexicon.Skips is { Count: > 0 })
        {
            return @"With %skip, spaces are skipped only if a pattern says so, as /\s+/ does.";
        }

        IEnumerable<Terminal> literals = expected
            .Members()
            .Where(t => t != grammar.End)
            .Select(t => grammar.TerminalDefinitions[t])
            .Where(terminal => terminal.IsLiteral);
        return
            text.Length > 0
            && literals.FirstOrDefault(literal => StandsFor(literal.Text, text[0])) is Terminal placeholder
            && grammar.Lexicon.Terminals.All(t => t.IsLiteral)
            ? $"The terminal {placeholder.Text} matches only its own spelling, unless %token gives it a pattern."
            : null;
    }

    private static bool StandsFor(string name, char first) =>
        name is "id" or "name" or "ident" or "identifier"
            ? char.IsLetter(first)
            : name is "num" or "number" && char.IsDigit(first);
}
