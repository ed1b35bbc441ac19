namespace LlTools.Grammars;

internal enum Fixity
{
    Postfix,
    Binary,
    Prefix,
}

/// <summary>The operator productions of one rule that have one fixity and bind equally. A higher rank binds tighter.</summary>
internal sealed record OperatorTier(int Rank, Fixity Fixity, Associativity Associativity, List<Production> Productions)
{
    public bool HasLeftOperand => Fixity != Fixity.Prefix;

    public bool HasRightOperand => Fixity != Fixity.Postfix;

    /// <summary>Whether this operator takes the operand that stands between it and the next.</summary>
    public bool BindsBefore(OperatorTier next) => Rank > next.Rank || (Rank == next.Rank && Associativity != Associativity.Right);
}
