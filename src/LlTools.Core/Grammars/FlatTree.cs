namespace LlTools.Grammars;

/// <summary>A tree as a list in preorder: a production's index for an inner node, and -1 for a token.</summary>
/// <param name="Labels">That list.</param>
/// <param name="Index">Its index, if that came almost for free.</param>
internal readonly record struct FlatTree(IReadOnlyList<int> Labels, TreeIndex? Index = null);

/// <summary>What it takes to walk a <see cref="FlatTree"/>.</summary>
/// <param name="Ends">By node, the index after its last descendant.</param>
/// <param name="FirstTokens">By node, and once more for the end, how many tokens come before it.</param>
internal sealed record TreeIndex(int[] Ends, int[] FirstTokens);
