namespace LlTools.Grammars;

/// <summary>
/// One rewrite on the way from the author's grammar, as a translation scheme: each new production has a
/// template that says where, among its children, a production of the previous grammar is complete.
/// Running the templates over a tree lists the previous grammar's tree in postorder.
/// </summary>
/// <param name="Source">The grammar as its author wrote it.</param>
/// <param name="Previous">The rewrite before this one, if any.</param>
/// <param name="Templates">
/// By production. An entry is <see cref="Child"/>, the index of a previous production, or a <see cref="Call"/>.
/// </param>
/// <param name="Shared">Runs of entries that templates call, which keeps ε-trees and unit chains small.</param>
internal sealed record Provenance(Grammar Source, Provenance? Previous, int[][] Templates, int[][] Shared)
{
    public const int Child = -1;

    /// <summary>Turns the index of a shared run into its entry, and back.</summary>
    public static int Call(int index) => -2 - index;
}
