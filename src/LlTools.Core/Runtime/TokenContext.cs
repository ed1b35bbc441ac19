namespace LlTools.Runtime;

/// <summary>The terminals that a parser can take at some place. Equal sets are mostly one object.</summary>
internal sealed class TokenContext(ulong[] terminals)
{
    /// <summary>A bit for each terminal.</summary>
    public ulong[] Terminals { get; } = terminals;

    /// <summary>By symbol: this set together with what the symbol can start with.</summary>
    public TokenContext?[]? Wider { get; set; }

    /// <summary>By mode, where the lexer starts in this context.</summary>
    public object?[]? Starts { get; set; }

    public bool Has(int terminal) =>
        terminal >> 6 < Terminals.Length && (Terminals[terminal >> 6] & (1UL << terminal)) != 0;
}
