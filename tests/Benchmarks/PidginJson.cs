using Pidgin;
using static Pidgin.Parser;
using static Pidgin.Parser<char>;

namespace LlTools.Benchmarks;

/// <summary>Builds lists and pairs, and copies strings and converts numbers.</summary>
public static class PidginJson
{
    private static readonly Parser<char, string> Text = Token(c => c is not ('"' or '\\'))
        .Or(Char('\\').Then(Any))
        .ManyString()
        .Between(Char('"'))
        .Before(SkipWhitespaces);

    private static readonly Parser<char, object> Value = OneOf(
        Text.Cast<object>(),
        Map((key, value) => (key, value), Text.Before(Sign(':')), Rec(() => Value))
            .Separated(Sign(','))
            .Between(Sign('{'), Sign('}'))
            .Cast<object>(),
        Rec(() => Value).Separated(Sign(',')).Between(Sign('['), Sign(']')).Cast<object>(),
        OneOf(String("true"), String("false"), String("null")).Before(SkipWhitespaces).Cast<object>(),
        Real.Before(SkipWhitespaces).Select(number => (object)number)
    );

    public static bool Parse(string text) => Value.Before(End).Parse(text).Success;

    private static Parser<char, char> Sign(char sign) => Char(sign).Before(SkipWhitespaces);
}
