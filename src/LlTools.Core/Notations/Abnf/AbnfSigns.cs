using LlTools.Grammars;

namespace LlTools.Notations;

/// <summary>Tells ABNF from the other notations that define a rule with '='.</summary>
internal static class AbnfSigns
{
    public static NotationGuess? Find(string text, CancellationToken cancellation)
    {
        IEnumerable<AbnfWord> all = AbnfScanner.Words(text, cancellation);
        if (!text.Contains("=")
            || all.Where(word => word.Kind != AbnfKind.Comment).Take(2).ToList() is not [{ Kind: AbnfKind.Name }, { Kind: AbnfKind.Defines }])
        {
            return null;
        }

        List<AbnfWord> words = [.. all];
        IEnumerable<AbnfWord> signs =
            words.Where(word => word is { Kind: AbnfKind.Text, Text: ['%', ..] } || (word is { Kind: AbnfKind.Number, Text: [_, _, char digit, ..] }
            && (char.IsDigit(digit) || (word.Text[1] is 'x' or 'X' && Uri.IsHexDigit(digit)))));

        // Slashes, stars and semicolons are also terminals and terminators. They count only in a text that is ABNF throughout.
        if (!words.Exists(word => word.Kind == AbnfKind.Fault || word is { Kind: AbnfKind.Comment, Indent: null } && word.Text.Trim() == ";"))
        {
            bool isSpelledOut = words.Exists(word =>
                word.Kind == AbnfKind.Text || (word is { Kind: AbnfKind.Name, Text: [>= 'A' and <= 'Z', ..] } && AbnfReader.IsCoreRule(word.Text)));
            bool hasLongNames = words.Exists(word => word is { Kind: AbnfKind.Name, Indent: not null, Text: [>= 'a' and <= 'z', _, ..] });
            signs = signs.Concat(words.Where((word, i) => (isSpelledOut && (word.Is("/") || word is { Kind: AbnfKind.Comment, Indent: not null }))
                || ((isSpelledOut || hasLongNames) && (word.Text == "=/" || IsPrefix(words, i)))));
        }

        return signs.Select(sign =>
            new NotationGuess(GrammarFormat.Abnf, $"{Prose.Quote(sign.Text)} is written as in that notation", sign.Offset)).FirstOrDefault();
    }

    // 1*DIGIT or *( "," item ), but not a*b, item* or ISO's 3 * item.
    private static bool IsPrefix(List<AbnfWord> words, int i) =>
        words[i].Kind == AbnfKind.Repeat && i + 1 < words.Count && Touches(words[i], words[i + 1])
        && (words[i + 1].Kind == AbnfKind.Name
            ? words[i].Text.Contains("*") || AbnfReader.IsCoreRule(words[i + 1].Text)
            : words[i + 1].Text[0] is '(' or '[' or '"')
        && (!Touches(words[i - 1], words[i]) || words[i - 1].Text is "(" or "[" or "/" or "=");

    private static bool Touches(AbnfWord word, AbnfWord next) => word.Offset + word.Text.Length == next.Offset;
}
