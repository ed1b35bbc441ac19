using LlTools.Grammars;

namespace LlTools.Parsing;

/// <summary>What -OnError is told about an error.</summary>
public sealed class ErrorContext
{
    private readonly SyntaxError _error;

    internal ErrorContext(SyntaxError error, string nonterminal, string text) => (_error, Nonterminal, Text) = (error, nonterminal, text);

    /// <summary>The nonterminal on top of the stack, or the one in whose body the terminal on top stands.</summary>
    public string Nonterminal { get; }

    public string Found => _error.Found;

    public string Text { get; }

    public SymbolSet Expected => _error.Expected;

    public int Line => _error.Line;

    public int Column => _error.Column;

    public override string ToString() => _error.ToString();
}
