using LlTools.Analysis;
using LlTools.Explanation;
using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Rendering;

/// <summary>Tells the story of a conflict: the author's rule, the input that leads there, the cause and the way out.</summary>
internal static class ConflictDrawing
{
    private const int MostShown = 8;

    public static string Draw(ConflictExplanation conflict, int width)
    {
        Grammar grammar = conflict.Owner;
        List<string> lines =
        [
            $"{conflict} in {conflict.Grammar}{conflict.Conflict.ResolutionClause}",
            .. conflict
                .Cell.Productions.Select(production => production.Line)
                .Distinct()
                .Take(MostShown)
                .Select(line => SourceExcerpt.Line(grammar.Source.Text!, line)),
            "",
            .. WordWrap.Lines(Situation(conflict), width),
            .. Choices(conflict, width),
            "",
            .. WordWrap.Lines($"Cause: {Cause(conflict)} {Lookahead(conflict)}", width),
        ];
        if (conflict.Cause == ConflictCause.Ambiguity && conflict.Trees() is { Count: 2 } trees)
        {
            lines.AddRange([
                "",
                .. TreeDrawing
                    .SideBySide([.. trees.Select(tree => tree.Tree.ToSource(default).Root)], width - 2)
                    .Split('\n')
                    .Select(line => "  " + line),
                "",
            ]);
        }

        return string.Join("\n", lines.Concat(WordWrap.Lines($"Way out: {conflict.Suggestion}", width)));
    }

    public static string Situation(ConflictExplanation conflict)
    {
        string next = TokenProse.Terminal(conflict.Owner, conflict.Cell.Terminal);
        if (!conflict.Paths.IsReal)
        {
            return conflict.Paths.AreTooLong
                ? $"Examples of this choice on {next} are beyond the limits on the length of sentences and bodies."
                : $"No input was found that meets this choice on {next}: the cell is filled through rules that no sentence uses.";
        }

        return (conflict.IsOnHiddenToken ? $"No text is read as {next}, so only input given as terminal names gets here. " : "")
            + $"At the • the parser must expand {conflict.Nonterminal} and sees {next}, "
            + $"which fits {(conflict.Productions.Count == 2 ? "both" : "all")} of these:";
    }

    /// <summary>A production's sentence with a • at the decision.</summary>
    public static string? Example(ConflictExplanation conflict, int index) =>
        conflict.Paths is { Prefix: List<int> prefix } paths && paths.Sentences[index] is List<int> sentence
            ? Characters.Escape($"{conflict.Prefix} • {conflict.Spell([.. sentence.Skip(prefix.Count)])}").Trim()
            : null;

    public static string Cause(ConflictExplanation conflict)
    {
        string next = TokenProse.Terminal(conflict.Owner, conflict.Cell.Terminal);
        return conflict.Cause switch
        {
            ConflictCause.Ambiguity =>
                $"ambiguity. The sentence \"{Characters.Escape(conflict.AmbiguousSentence!)}\" has two trees, one for each choice.",
            ConflictCause.LeftRecursion =>
                $"left recursion, through {LeftRecursion.Of(conflict.Owner).Describe(conflict.Cell.Nonterminal)}. The recursive body starts like the others.",
            ConflictCause.CommonPrefix => $"a common prefix. Several bodies start with {next}, and differ only later.",
            _ => conflict.Conflict.IsFirstFollow
                ? $"a nullable clash. {conflict.Nonterminal} can start with {next}, but it can also be empty with {next} coming after it."
                : $"a nullable clash. {conflict.Nonterminal} can be empty in more than one way.",
        };
    }

    public static string Lookahead(ConflictExplanation conflict) =>
        conflict.Cause == ConflictCause.Ambiguity ? "No lookahead can settle that."
        : !conflict.Paths.IsReal ? ""
        : conflict.LookaheadNeeded is int k ? $"{k} tokens of lookahead would settle it (strong LL({k}))."
        : conflict.LookaheadRuledOut is int most
            ? $"Even {Prose.Count(most, "token")} of lookahead would not settle it (strong LL({most}))."
        : "Whether more lookahead would settle it is not known: there are too many cases to try.";

    private static IEnumerable<string> Choices(ConflictExplanation conflict, int width)
    {
        List<(string Production, string? Example)> choices =
        [
            .. conflict.Productions.Take(MostShown).Select((production, i) => (production, Example(conflict, i))),
        ];
        int column = choices.Max(choice => Characters.Width(choice.Production));
        bool fits = choices.TrueForAll(choice => column + 12 + choice.Example?.Length is not int length || length <= width);
        return choices
            .Select(choice =>
                choice.Example is null ? $"  {choice.Production}"
                : fits ? $"  {Characters.Pad(choice.Production, column)}   as in  {choice.Example}"
                : $"  {choice.Production}\n      as in  {choice.Example}"
            )
            .Concat(conflict.Productions.Count > MostShown ? [$"  … and {conflict.Productions.Count - MostShown} more"] : []);
    }
}
