using LlTools.Grammars;

namespace LlTools.Notations;

/// <summary>Reads and writes grammars, choosing the notation.</summary>
internal static class GrammarText
{
    public static Grammar Read(ReadContext context, GrammarFormat format = GrammarFormat.Auto)
    {
        string text = context.Source.Text;
        if (text.Length > Limits.GrammarFileBytes)
        {
            throw Limits.Exceeded("The grammar's text", Limits.GrammarFileBytes, "characters");
        }

        if (text.IndexOf('\0') is int zero and >= 0)
        {
            throw context.Error(zero, "This is binary data, not a grammar: it holds a NUL character.", ErrorId.BinaryFile);
        }

        if (format == GrammarFormat.Auto)
        {
            format = ByExtension(context.Source.Path) ?? (YamlReader.Recognises(text) ? GrammarFormat.Yaml : GrammarFormat.Bnf);
            context.OnVerbose?.Invoke($"Reading {Prose.Quote(context.Name)} as {format}.");
        }

        return format == GrammarFormat.Yaml ? YamlReader.Read(context) : BnfReader.Read(context);
    }

    public static string Write(Grammar grammar, GrammarFormat format, string? path = null) =>
        (format == GrammarFormat.Auto ? ByExtension(path) : format) == GrammarFormat.Yaml ? YamlWriter.Write(grammar) : BnfWriter.Write(grammar);

    private static GrammarFormat? ByExtension(string? path) => Path.GetExtension(path)?.ToUpperInvariant() is ".YAML" or ".YML" ? GrammarFormat.Yaml : null;
}
