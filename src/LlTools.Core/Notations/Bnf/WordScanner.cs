using System.Globalization;
using System.Text;

namespace LlTools.Notations;

/// <summary>Splits Bnf text into lines of words.</summary>
internal sealed class WordScanner(string text, Func<int, string, Exception> error, bool comments)
{
    private int _at;

    public IEnumerable<List<Word>> Lines()
    {
        while (_at < text.Length)
        {
            List<Word> line = [];
            while (_at < text.Length && !IsBreak(_at))
            {
                if (char.IsWhiteSpace(text[_at]))
                {
                    _at++;
                }
                else if (comments && text[_at] == '#')
                {
                    _at = Until(IsBreak);
                }
                else
                {
                    line.Add(Next(line.Count > 0 && (line[0].Is("%skip") || (line[0].Is("%token") && line.Count > 1))));
                }
            }

            _at++;
            if (line.Count > 0)
            {
                yield return line;
            }
        }
    }

    private Word Next(bool wantsPattern)
    {
        int start = _at;
        if (wantsPattern && text[_at] == '/')
        {
            return ReadPattern();
        }

        if (text[_at] is '\'' or '"')
        {
            return new Word(WordKind.Quoted, ReadDelimited(text[_at]), start);
        }

        if (text[_at] == '<' && _at + 1 < text.Length && !char.IsWhiteSpace(text[_at + 1]) && text[_at + 1] is not ('=' or '<' or '>'))
        {
            return new Word(WordKind.Bracketed, ReadDelimited('>'), start);
        }

        if (text[_at] == '|' || IsArrow(_at))
        {
            _at += text[_at] == '|' ? 1 : 2;
            return new Word(text[start] == '|' ? WordKind.Bar : WordKind.Arrow, text[start.._at], start);
        }

        _at = Until(i => char.IsWhiteSpace(text[i]) || text[i] == '|' || IsArrow(i));
        return new Word(WordKind.Bare, text[start.._at], start);
    }

    private string ReadDelimited(char close)
    {
        int open = _at++;
        var value = new StringBuilder();
        for (; _at < text.Length && !IsBreak(_at); _at++)
        {
            if (text[_at] == close)
            {
                _at++;
                return value.ToString();
            }

            value.Append(text[_at] == '\\' && _at + 1 < text.Length && !IsBreak(_at + 1) ? ReadEscape() : text[_at]);
        }

        throw error(open, $"This {text[open]} is never closed. Add {close} on the same line.");
    }

    private char ReadEscape()
    {
        char letter = text[++_at];
        if (letter == 'u' && _at + 4 < text.Length && ushort.TryParse(text.Substring(_at + 1, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ushort unit))
        {
            _at += 4;
            return (char)unit;
        }

        return letter switch { 'n' => '\n', 'r' => '\r', 't' => '\t', '\\' or '\'' or '"' or '<' or '>' => letter, _ => text[--_at] };
    }

    // A slash ends the pattern unless it is escaped or in a class.
    private Word ReadPattern()
    {
        int start = ++_at;
        int classStart = -1;
        int lastSlash = -1;
        for (; _at < text.Length && !IsBreak(_at); _at++)
        {
            switch (text[_at])
            {
                case '\\' when _at + 1 < text.Length && !IsBreak(_at + 1):
                    _at++;
                    break;
                case '[' when classStart < 0:
                    classStart = _at + (_at + 1 < text.Length && text[_at + 1] == '^' ? 2 : 1);
                    break;
                case ']' when _at > classStart:
                    classStart = -1;
                    break;
                case '/' when classStart < 0:
                    return new Word(WordKind.Pattern, text[start.._at++], start);
                case '/':
                    lastSlash = _at;
                    break;
            }
        }

        // With a class left open, the pattern's parser gives the better message.
        return lastSlash >= 0 ? new Word(WordKind.Pattern, text[start..lastSlash], start) : throw error(start - 1, "This pattern is never closed. Add / on the same line.");
    }

    private int Until(Func<int, bool> stop)
    {
        int end = _at;
        while (end < text.Length && !stop(end))
        {
            end++;
        }

        return end;
    }

    private bool IsBreak(int index) => text[index] is '\n' or '\r';

    private bool IsArrow(int index) => text[index] == '-' && index + 1 < text.Length && text[index + 1] == '>';
}
