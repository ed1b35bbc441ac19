using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>A regular expression over code points. Its depth is within <see cref="Limits.Nesting"/> groups.</summary>
internal abstract record Pattern
{
    public abstract bool MatchesEmpty { get; }

    public static Pattern Literal(string text, bool ignoreCase)
    {
        List<Pattern> characters = [];
        for (int i = 0; i < text.Length; i += char.IsSurrogatePair(text, i) ? 2 : 1)
        {
            var set = CharSet.Single(Characters.CodePointAt(text, i));
            characters.Add(new OneOf(ignoreCase ? CaseFolding.Close(set) : set));
        }

        return new Sequence(characters);
    }

    internal sealed record OneOf(CharSet Set) : Pattern
    {
        public override bool MatchesEmpty => false;
    }

    internal sealed record Sequence(IReadOnlyList<Pattern> Parts) : Pattern
    {
        public override bool MatchesEmpty => Parts.All(part => part.MatchesEmpty);
    }

    internal sealed record Choice(IReadOnlyList<Pattern> Options) : Pattern
    {
        public override bool MatchesEmpty => Options.Any(option => option.MatchesEmpty);
    }

    internal sealed record Repeat(Pattern Body, int Min, int? Max, bool IsLazy = false) : Pattern
    {
        public override bool MatchesEmpty => Min == 0 || Body.MatchesEmpty;
    }
}
