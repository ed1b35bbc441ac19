using System.Collections.Concurrent;
using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>How messages speak of terminals and tokens.</summary>
internal static class TokenProse
{
    private const string IndentedBlock = "an indented block";

    /// <summary>A fixed text in quotes, any other pattern by its name.</summary>
    public static string Terminal(Grammar grammar, int terminal) =>
        terminal == grammar.End ? "end of input"
        : terminal == Token.Skip ? "skipped text"
        : LayoutPhrase(grammar, terminal) is string phrase ? phrase
        : FixedTextOf(grammar, terminal) is string text ? Prose.Quote(text)
        : grammar.NameOfTerminal(terminal);

    /// <summary>The one text of a terminal, whose name would then tell its reader less.</summary>
    public static string? FixedTextOf(Grammar grammar, int terminal) =>
        grammar
            .Cached(_ => new FixedTexts())
            .GetOrAdd(terminal, t =>
                TokenRules.PatternOf(grammar.TerminalDefinitions[t], ignoreCase: false).FixedText()
                    is { Length: > 0 } text
                && (grammar.TerminalDefinitions[t].IsLiteral || Characters.Escape(text) == text)
                    ? text
                    : null
            );

    /// <summary>Whether a terminal has only a few texts, in any case, which its author has picked on purpose.</summary>
    public static bool IsKeyword(Grammar grammar, int terminal) =>
        grammar.TerminalDefinitions[terminal] is var definition
        && TokenRules
            .PatternOf(definition, ignoreCase: false)
            .Descendants()
            .All(part =>
                part switch
                {
                    Pattern.OneOf one => one.Set.Ranges.Sum(range => range.Last - range.First + 1) <= 3,
                    _ => part is not Pattern.Repeat { Max: null },
                }
            );

    /// <summary>Whether a terminal has one text, apart from its case.</summary>
    public static bool HasOneText(Terminal terminal) =>
        TokenRules
            .PatternOf(terminal, ignoreCase: false)
            .Descendants()
            .All(part =>
                part is Pattern.Sequence
                || (
                    part is Pattern.OneOf one
                    && (one.Set.OnlyMember ?? CaseFolding.Lower(one.Set).OnlyMember) is not null
                )
            );

    /// <summary>Whether it was made of a class of characters, and has that for its name.</summary>
    public static bool IsClass(Terminal terminal) => terminal.Pattern == terminal.Text && terminal.Text[0] == '[';

    /// <summary>The sentence that opens an error at this token.</summary>
    public static string Unexpected(ParserInput input, Token token)
    {
        Grammar grammar = input.Grammar;
        if (token.Terminal == Token.Unknown(grammar))
        {
            return Unknown(input, token);
        }

        if (
            token.Terminal != grammar.End
            && grammar.TerminalDefinitions[token.Terminal] == grammar.Lexicon.Offside?.Indent
        )
        {
            return "Unexpected indentation.";
        }

        if (
            token.Terminal != grammar.End
            && input.Lexer is not null
            && IsClass(grammar.TerminalDefinitions[token.Terminal])
        )
        {
            return $"Unexpected {Prose.Quote(input.TextOf(token))}.";
        }

        bool showsText =
            token.Terminal != grammar.End
            && LayoutPhrase(grammar, token.Terminal) is null
            && !input.TextOf(token).All(char.IsControl)
            && FixedTextOf(grammar, token.Terminal) is null
            && (input.Lexer is not null || input.TextOf(token) != grammar.NameOfTerminal(token.Terminal));
        return "Unexpected "
            + $"{Terminal(grammar, token.Terminal)}{(showsText ? " " + Prose.Quote(input.TextOf(token)) : "")}.";
    }

    /// <summary>What an edit takes out of the input.</summary>
    public static string Removed(ParserInput input, Token token) =>
        token.Terminal < input.Grammar.End && LayoutPhrase(input.Grammar, token.Terminal) is string phrase
            ? (phrase == IndentedBlock ? "the indentation" : "the " + phrase)
            : Prose.Quote(input.TextOf(token));

    private static string? LayoutPhrase(Grammar grammar, int terminal) =>
        grammar.TerminalDefinitions[terminal] is not { Kind: TerminalKind.Layout } layout ? null
        : layout == grammar.Lexicon.Offside!.Indent ? IndentedBlock
        : layout == grammar.Lexicon.Offside.Dedent ? "end of block"
        : "end of line";

    private static string Unknown(ParserInput input, Token token)
    {
        string text = input.TextOf(token);
        if (input.Lexer is null)
        {
            return input.Complaints.TryGetValue(token, out string? said)
                ? said
                : $"Unknown terminal {Prose.Quote(text)}.";
        }

        ScanFailure failure = input.FailureAt(token);
        switch (failure.Kind)
        {
            case FailureKind.UnmatchedPop:
                return $"Unmatched {Prose.Quote(text)}: it ends a lexer mode, and none is open.";
            case FailureKind.Unfinished:
                return $"Unfinished token {Prose.Quote(text)}: no rule of the lexer ends it.";
            case FailureKind.Unclosed:
                string what =
                    failure.Begun == Token.Skip ? "comment" : input.Grammar.NameOfTerminal(failure.Begun!.Value);
                string opening = Prose.Quote(input.Source.Text[token.Start..failure.Reached].TrimEnd());
                return $"The {what} that starts with {opening} is never closed. {failure.Detail}".TrimEnd();
            case FailureKind.WrongDedent:
                return $"Wrong dedent: this line is in no open block. {failure.Detail}";
            case FailureKind.MixedTabs:
                return "Inconsistent indentation: this line mixes tabs and spaces in another way than its block, "
                    + "so its depth depends on the width of a tab.";
        }

        if (failure.Begun is int begun and >= 0 && FixedTextOf(input.Grammar, begun) is null)
        {
            string all = input.Source.Text;
            int at = failure.Reached;
            string stop =
                at == all.Length ? "the end of input"
                : all[at] is '\n' or '\r' ? "the end of the line"
                : $"{Prose.Quote(all.Substring(at, char.IsSurrogatePair(all, at) ? 2 : 1))} "
                    + $"({input.Source.PositionOf(at)})";
            return $"{(at < token.End ? "Malformed" : "Unfinished")} {Terminal(input.Grammar, begun)} "
                + $"{Prose.Quote(text)}, which breaks off at {stop}.";
        }

        return $"Unknown {(Characters.Single(text) is not null ? "character" : "text")} {Prose.Quote(text)}.";
    }

    private sealed class FixedTexts : ConcurrentDictionary<int, string?>;
}
