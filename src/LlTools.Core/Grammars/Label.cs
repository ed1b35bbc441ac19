namespace LlTools.Grammars;

/// <summary>The name that an author gives to one use of a symbol, as in left=expr.</summary>
/// <param name="Name">The name.</param>
/// <param name="IsList">Whether it is written with +=, so that its value is a list even of one.</param>
internal sealed record Label(string Name, bool IsList)
{
    /// <summary>As it stands before its symbol.</summary>
    public override string ToString() => Name + (IsList ? "+=" : "=");
}
