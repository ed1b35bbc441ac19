using LlTools.Grammars;
using LlTools.Parsing;

namespace LlTools.Tests.Support;

internal static class TreeChecks
{
    /// <summary>Checks that every node is a production of the grammar, and gives the leaves' text.</summary>
    public static string LeavesOfValidTree(Grammar grammar, ParseNode root)
    {
        Assert.Equal(grammar.Start, root.Symbol);
        return Leaves(root);

        string Leaves(ParseNode node)
        {
            if (node.Production is null)
            {
                Assert.Contains(node.Symbol, grammar.Terminals);
                return node.Text;
            }

            List<ParseNode> children = [.. node.Children.Where(child => !child.IsSkipped)];
            Assert.Same(grammar.Productions[node.Production.Number - 1], node.Production);
            Assert.Equal(node.Production.Head, node.Symbol);
            Assert.True(node.Production.Body.SequenceEqual(children.Select(child => child.Symbol)));
            return string.Concat(children.Select(Leaves));
        }
    }
}
