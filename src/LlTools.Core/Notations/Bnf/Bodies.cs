namespace LlTools.Notations;

/// <summary>Turns the words after an arrow into productions. Bnf and Yaml write bodies alike.</summary>
internal static class Bodies
{
    public static void Add(GrammarBuilder builder, ReadContext context, SymbolReference head, IReadOnlyList<Word> words, int offset)
    {
        List<Word> body = [];
        foreach (Word word in words.Append(new Word(WordKind.Bar, "", offset)))
        {
            if (word.Kind != WordKind.Bar)
            {
                body.Add(word.IsSymbol ? word : throw context.Error(word.Offset, "This body holds an arrow. Start each rule on its own line, or quote the terminal: '->'.", length: 2));
                continue;
            }

            int prec = body.FindIndex(part => part.Is("%prec"));
            if (prec >= 0 && prec != body.Count - 2)
            {
                throw context.Error(body[prec].Offset, "A body ends with %prec and one operator, as in: - E %prec NEG");
            }

            List<SymbolReference> symbols = [.. body.Take(prec >= 0 ? prec : body.Count).Where(part => !IsEmpty(part)).Select(part => part.ToReference())];
            builder.AddProduction(head, symbols, body.Count > 0 ? body[0].Offset : offset, prec >= 0 ? body[^1].ToReference() : null);
            body.Clear();
            offset = word.Offset;
        }
    }

    private static bool IsEmpty(Word word) => word.Text.Length == 0 || word.Is("ε") || word.Is("%empty");
}
