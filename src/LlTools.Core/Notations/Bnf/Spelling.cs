using LlTools.Grammars;

namespace LlTools.Notations;

/// <summary>Spells a grammar's symbols so that they read back as themselves.</summary>
internal sealed class Spelling(Grammar grammar)
{
    private readonly HashSet<string> _names =
        [.. grammar.Nonterminals, .. grammar.Lexicon.Terminals.Where(terminal => !terminal.IsLiteral).Select(terminal => terminal.Text)];

    public static string Name(string name) => IsWord(name) ? name : SymbolNames.Bracket(name);

    public string Of(Terminal terminal) =>
        !terminal.IsLiteral ? Name(terminal.Text)
        : !_names.Contains(terminal.Text) && (IsWord(terminal.Text) || IsOperator(terminal.Text)) ? terminal.Text
        : SymbolNames.Quote(terminal.Text);

    public string Of(Symbol symbol) =>
        symbol.IsNonterminal ? Name(grammar.NameOfNonterminal(symbol.Index)) : symbol.Index == grammar.End ? SymbolNames.End : Of(grammar.TerminalDefinitions[symbol.Index]);

    public string BodyOf(Production production) =>
        (production.Right.Length == 0 ? SymbolNames.Epsilon : string.Join(" ", production.Right.Select(Of))) + (production.Prec is null ? "" : " %prec " + Of(production.Prec));

    /// <summary>The terminals that a text must declare: patterns, and literals that no rule uses.</summary>
    public IEnumerable<Terminal> Declared() =>
        grammar.Lexicon.Terminals.Where(terminal => !terminal.IsLiteral).Concat(grammar.TerminalDefinitions.Skip(grammar.UsedTerminalCount).Where(terminal => terminal.IsLiteral));

    private static bool IsWord(string text) =>
        text != SymbolNames.Epsilon && (char.IsLetterOrDigit(text[0]) || text[0] == '_') && text.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '\'');

    private static bool IsOperator(string text) => !text.Contains("->") && text.All(c => "+-*/()[]{},;:.=!&^~?>".IndexOf(c) >= 0);
}
