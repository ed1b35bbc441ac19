using LlTools.Grammars;

namespace LlTools.Notations;

/// <summary>Reads the Bnf and Compact notations, which differ only in how a word splits into symbols.</summary>
internal static class BnfReader
{
    public static Grammar Read(ReadContext context, List<TextLine> lines, Dictionary<int, Word> remarks, bool isCompact)
    {
        var builder = new GrammarBuilder(context);
        var layout = new RuleLayout(context, lines, isEbnf: false);
        layout.DirectiveLines.ForEach(line => Directives.Read(builder, context, line));
        Remarks.Check(context, remarks, layout);
        Bodies.Add(builder, context, layout.Rules, isCompact);
        return builder.Build();
    }
}
