using System.Globalization;
using System.Text;

namespace LlTools.Benchmarks;

/// <summary>
/// Seeded ASCII input with an irregular shape, so that no parser gains from a branch predictor that has learnt it.
/// </summary>
public static class Inputs
{
    private static readonly string[] Words =
        "id name count total value index result offset length parent status message created updated x y i n".Split(' ');

    public static string Json(int bytes)
    {
        var random = new Random(1);
        var text = new StringBuilder("[");
        while (text.Length < bytes)
        {
            text.Append(text.Length > 1 ? ",\n" : "\n").Append(Record(3));
        }

        return text.Append("\n]").ToString();

        string Record(int depth) => $"{{{Some(random, 2, 8, ", ", () => $"\"{Word(random)}\": {Value(depth - 1)}")}}}";

        string Value(int depth) =>
            random.Next(depth > 0 ? 12 : 9) switch
            {
                < 4 => $"\"{Some(random, 1, 5, " ", () => Word(random))}{(random.Next(20) == 0 ? "\\n" : "")}\"",
                < 6 => random.Next(100_000).ToString(CultureInfo.InvariantCulture),
                6 => (random.NextDouble() * -1000).ToString("F3", CultureInfo.InvariantCulture),
                7 => random.Next(2) == 0 ? "true" : "false",
                8 => "null",
                9 => Record(depth),
                _ => $"[{Some(random, 0, 6, ", ", () => Value(depth - 1))}]",
            };
    }

    /// <summary>A program in the language of examples/pl0.ebnf.</summary>
    public static string Arithmetic(int bytes)
    {
        var random = new Random(3);
        return Repeat(bytes, () => $"{Sum(2)} + ") + "0";

        string Sum(int depth) =>
            Some(random, 1, 4, $" {"+-*/"[random.Next(4)]} ", () =>
                depth > 0 && random.Next(4) == 0 ? $"({Sum(depth - 1)})" : $"{random.Next(10_000)}"
            );
    }

    public static string Settings(int bytes)
    {
        var random = new Random(4);
        return Repeat(bytes, () => Entry(2));

        string Entry(int depth) =>
            depth > 0 && random.Next(5) == 0
                ? $"{Word(random)} {{\n{Some(random, 1, 5, "", () => Entry(depth - 1))}}}\n"
                : $"{Word(random)} = {(random.Next(4) == 0 ? $"[{Some(random, 1, 5, ", ", Value)}]" : Value())}\n";

        string Value() => random.Next(2) == 0 ? $"{random.Next(1000)}" : $"\"{Word(random)}\"";
    }

    public static string Log(int bytes)
    {
        var random = new Random(5);
        return Repeat(bytes, () =>
            $"2026-03-02T08:{random.Next(10, 60)}:{random.Next(10, 60)}Z {(random.Next(9) == 0 ? "WARN" : "INFO")} "
            + $"{Word(random)}: \"{Some(random, 2, 8, " ", () => Word(random))}\"\n"
        );
    }

    public static string Pl0(int bytes)
    {
        var random = new Random(2);
        var text = new StringBuilder();
        while (text.Length < bytes)
        {
            text.Append(
                CultureInfo.InvariantCulture,
                $"procedure {Word(random)};\nconst {Word(random)} = {random.Next(100)};\n"
                    + $"var {Some(random, 1, 4, ", ", () => Word(random))};\n{Block(3)};\n"
            );
        }

        return text.Append("call main.").ToString();

        string Block(int depth) => $"begin\n  {Some(random, 1, 6, ";\n  ", () => Statement(depth - 1))}\nend";

        string Statement(int depth) =>
            random.Next(depth > 0 ? 8 : 5) switch
            {
                < 2 => $"{Word(random)} := {Expression(2)}",
                2 => $"call {Word(random)}",
                3 => $"read {Word(random)}",
                4 => $"write {Expression(1)}",
                5 => $"if odd {Expression(1)} then {Statement(depth - 1)}",
                6 => $"while {Expression(1)} <= {Expression(1)} do {Block(depth)}",
                _ => Block(depth),
            };

        string Expression(int depth) =>
            Some(random, 1, 3, $" {"+-*/"[random.Next(4)]} ", () => random.Next(depth > 0 ? 6 : 5) switch
                {
                    < 3 => Word(random),
                    < 5 => $"{random.Next(1000)}",
                    _ => $"({Expression(depth - 1)})",
                });
    }

    /// <summary>A chain in the order that makes round-by-round FIRST and FOLLOW take a pass for each rule.</summary>
    public static string Chain(int rules) =>
        string.Join(
            "\n",
            Enumerable
                .Range(0, rules / 2)
                .Select(i => $"F{i} -> F{i + 1} t{i % 50}\nL{i + 1} -> t{i % 50} L{i} | ε")
                .Prepend($"S -> F0 L{rules / 2} stop")
                .Append($"F{rules / 2} -> first\nL0 -> last")
        );

    /// <summary>
    /// Stands in for a large real grammar: thousands of productions over hundreds of keywords, with conflicts.
    /// </summary>
    public static string LargeGrammar()
    {
        var random = new Random(3);
        return string.Join(
            "\n",
            Enumerable
                .Range(0, 700)
                .Select(i =>
                    $"R{i} -> k{random.Next(500)} {(i < 699 ? $"R{i + 1}" : "")} | "
                    + Some(random, 2, 6, " | ", () => Some(random, 1, 5, " ", Symbol) + $" k{random.Next(500)}")
                )
        );

        string Symbol() => random.Next(3) > 0 ? $"k{random.Next(500)}" : $"R{random.Next(700)}";
    }

    private static string Word(Random random) => Words[random.Next(Words.Length)];

    private static string Some(Random random, int least, int most, string separator, Func<string> item) =>
        string.Join(separator, Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => item()));

    private static string Repeat(int bytes, Func<string> next)
    {
        var text = new StringBuilder();
        while (text.Length < bytes)
        {
            text.Append(next());
        }

        return text.ToString();
    }
}
