namespace LlTools.Grammars;

/// <summary>A tree as a list in preorder: a production's index for an inner node, and -1 for a token.</summary>
/// <param name="Labels">That list.</param>
/// <param name="Ends">By node, the index after its last descendant, if that came for free.</param>
internal readonly record struct FlatTree(IReadOnlyList<int> Labels, int[]? Ends = null);
