namespace LlTools.Tests.Notations;

/// <summary>Seeded expressions over a, b and c, each as EBNF and as a .NET regex.</summary>
internal static class RandomExpressions
{
    public static (string Ebnf, string Regex) Next(Random random, int depth, bool hasCounts = true)
    {
        if (depth == 0)
        {
            char letter = "abc"[random.Next(3)];
            return ($"'{letter}'", letter.ToString());
        }

        (string left, string leftRegex) = Next(random, random.Next(depth / 2, depth), hasCounts);
        (string right, string rightRegex) = Next(random, random.Next(depth), hasCounts);
        return random.Next(hasCounts ? 10 : 8) switch
        {
            0 or 1 => ($"{left} {right}", leftRegex + rightRegex),
            2 => ($"({left} | {right})", $"({leftRegex}|{rightRegex})"),
            3 => ($"({left})*", $"({leftRegex})*"),
            4 => ($"({left} {right})+", $"({leftRegex}{rightRegex})+"),
            5 => ($"({left})?", $"({leftRegex})?"),
            6 => ($"[ {left} | {right} ]", $"({leftRegex}|{rightRegex})?"),
            7 => ($"{{ {left} }}", $"({leftRegex})*"),
            8 => ($"({left}){{1,3}}", $"({leftRegex}){{1,3}}"),
            _ => ($"2 * ({left})", $"({leftRegex}){{2}}"),
        };
    }
}
