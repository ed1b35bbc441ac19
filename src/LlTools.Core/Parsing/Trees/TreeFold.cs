namespace LlTools.Parsing;

/// <summary>Computes a value for each node from those of its children, left to right and without recursion.</summary>
internal static class TreeFold
{
    public static T Run<T>(ParseNode root, Func<ParseNode, T[], T> combine, CancellationToken cancellation)
    {
        ParseTree tree = root.Tree;
        List<T> values = [];
        var open = new Stack<(int Node, int FirstValue)>();
        for (int node = root.Index; node < tree.EndOf(root.Index); node++)
        {
            if (!tree.IsSpliced(node) && !tree.IsSkipped(node))
            {
                open.Push((node, values.Count));
            }

            while (open.Count > 0 && tree.EndOf(open.Peek().Node) == node + 1)
            {
                cancellation.ThrowIfCancellationRequested();
                (int done, int first) = open.Pop();
                var children = new T[values.Count - first];
                values.CopyTo(first, children, 0, children.Length);
                values.RemoveRange(first, children.Length);
                values.Add(combine(new ParseNode(tree, done), children));
            }
        }

        return values[0];
    }
}
