using System.Text;
using System.Text.RegularExpressions;
using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Notations;

/// <summary>Reads the words of a Yacc grammar: symbols, numbers and type tags.</summary>
internal sealed class YaccScanner(ReadContext context, CodeCursor cursor, YaccSymbols symbols)
{
    private const string InNames = ".-";

    /// <summary>The [label] after the last symbol or action that was read.</summary>
    public Label? LastLabel { get; private set; }

    public bool SeesName => char.IsLetter(cursor.Current) || cursor.Current is '_' or '.';

    private static Regex NumericEscape =>
        field ??= new(@"\G\\(?:([0-7]{1,3})|x([0-9a-fA-F]{1,6})|u([0-9a-fA-F]{4})|U(00[0-9a-fA-F]{6}))");

    /// <summary>
    /// The symbol here, or null at anything else. A name before a colon starts the next rule, which needs no ';' before
    /// it.
    /// </summary>
    public YaccUse? Symbol()
    {
        int start = cursor.At;
        if (cursor.Current is '\'' or '"' || cursor.Sees("_(\""))
        {
            return Quoted();
        }

        if (!SeesName)
        {
            return null;
        }

        string name = Name();
        if (cursor.Current != ':')
        {
            return symbols.Use(null, name, start);
        }

        cursor.MoveTo(start);
        return null;
    }

    /// <summary>A name, without the [label] that may follow it.</summary>
    public string Name()
    {
        string name = cursor.TakeWord(InNames);
        ReadLabel();
        return name;
    }

    public void ReadLabel()
    {
        LastLabel = null;
        if (cursor.Take("["))
        {
            string name = cursor.TakeWord(InNames);
            cursor.Expect("]", "after the name of this reference");
            LastLabel = name.Length > 0 ? new Label(name.Replace('.', '_').Replace('-', '_'), IsList: false) : null;
        }
    }

    public string? Number() => char.IsDigit(cursor.Current) ? cursor.TakeWord() : null;

    /// <summary>Passes over a type such as &lt;std::vector&lt;int&gt;&gt;, if one is here.</summary>
    public bool SkipTag()
    {
        for (int at = cursor.At, depth = 0; cursor.Current == '<'; at++)
        {
            depth +=
                at == cursor.Text.Length
                    ? throw context.Error(
                        cursor.At,
                        "This < is never closed. Add > after the type, or write '<' for the token."
                    )
                : cursor.Text[at] == '<' ? 1
                : cursor.Text[at] == '>' && cursor.Text[at - 1] != '-' ? -1
                : 0;
            if (depth == 0)
            {
                cursor.MoveTo(at + 1);
                return true;
            }
        }

        return false;
    }

    /// <summary>Passes over a quoted argument, whose escapes are not ours to judge.</summary>
    public void SkipQuoted() => cursor.MoveTo(Closer(cursor.At) + 1);

    private YaccUse Quoted()
    {
        bool isTranslated = cursor.Take("_(");
        (int open, int close) = (cursor.At, Closer(cursor.At));
        var text = new StringBuilder();
        for (int at = open + 1; at < close; at++)
        {
            _ = cursor.Text[at] == '\\' ? text.Append(Unescape(ref at)) : text.Append(cursor.Text[at]);
        }

        if (text.Length == 0 && cursor.Current == '\'')
        {
            throw context.Error(
                open,
                "This character literal is empty. Write %empty for the empty body, or '\\'' for an apostrophe.",
                length: 2
            );
        }

        cursor.MoveTo(close + 1);
        if (isTranslated)
        {
            cursor.Expect(")", "after the translated alias");
        }

        ReadLabel();
        return symbols.Use(cursor.Text[open], text.ToString(), open);
    }

    private int Closer(int open)
    {
        int at = open + 1;
        for (; cursor.Peek(at) != cursor.Text[open]; at += cursor.Text[at] == '\\' ? 2 : 1)
        {
            if (cursor.Peek(at) is '\0' or '\n' or '\r')
            {
                throw context.Error(open, $"This {cursor.Text[open]} is never closed. Add one on the same line.");
            }
        }

        return at;
    }

    private string Unescape(ref int at)
    {
        int start = at++;
        if ("abfnrtv\\'\"?".IndexOf(cursor.Text[at]) is int known and >= 0)
        {
            return "\a\b\f\n\r\t\v\\'\"?"[known].ToString();
        }

        Match number = NumericEscape.Match(cursor.Text, start);
        int value =
            !number.Success ? int.MaxValue
            : number.Groups[1].Success ? Convert.ToInt32(number.Value[1..], 8)
            : Convert.ToInt32(number.Value[2..], 16);
        at = start + number.Length - 1;
        return value <= CharSet.MaxCodePoint
            ? Characters.TextOf(value)
            : throw context.Error(start, @"There is no such escape. Write \\ for a backslash.", length: 2);
    }
}
