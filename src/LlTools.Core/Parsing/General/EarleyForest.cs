using LlTools.Grammars;
using LlTools.Runtime;
using LlTools.Transforms;

namespace LlTools.Parsing;

/// <summary>
/// Reads trees off an Earley chart. A tree is named by the options that it takes at its first choices; after those
/// it takes each default, which always ends. So trees can be listed one by one even when there are infinitely many.
/// </summary>
internal sealed class EarleyForest(EarleyChart chart, CancellationToken cancellation)
{
    private const int MostRepeats = 1000;

    private readonly DottedRules _rules = chart.Rules;

    private enum Step
    {
        /// <summary>Writes a complete item's production, then its children.</summary>
        Node,

        /// <summary>Writes the children before an item's dot.</summary>
        Children,

        Empty,
    }

    public static bool IsAmbiguous(DottedRules rules, IReadOnlyList<int> terminals, Work work) =>
        EarleyChart.Parse(rules, terminals, ChartPurpose.Trees, work) is { Root: not null } chart
        && (chart.HasChoices || rules.VanishesInSeveralWays)
        && new EarleyForest(chart, work.Cancellation).Trees().Skip(1).Any();

    /// <summary>Different trees of the given grammar in preorder, the preferred one first.</summary>
    public IEnumerable<IReadOnlyList<int>> Trees()
    {
        HashSet<int[]> seen = new(SequenceComparer<int>.Instance);
        var pending = new Queue<IEnumerable<int[]>>([
            [
                [],
            ],
        ]);
        int repeats = 0;
        while (pending.Count > 0)
        {
            foreach (int[] options in pending.Dequeue())
            {
                List<int> choices = [];
                IReadOnlyList<int> tree = Restore(Walk(options, choices));
                pending.Enqueue(Variations(options, choices));

                // Regrouping by precedence can make two trees of the layered grammar one.
                if (choices.Count == 0 || seen.Add([.. tree]))
                {
                    repeats = 0;
                    yield return tree;
                }
                else if (++repeats == MostRepeats)
                {
                    yield break;
                }
            }
        }
    }

    private static IEnumerable<int[]> Variations(int[] options, List<int> choices) =>
        from at in Enumerable.Range(options.Length, choices.Count - options.Length)
        from option in Enumerable.Range(1, choices[at] - 1)
        select (int[])[.. options, .. new int[at - options.Length], option];

    private IReadOnlyList<int> Restore(List<int> reversePostorder)
    {
        int[] postorder = [.. reversePostorder];
        Array.Reverse(postorder);
        FlatTree tree = TreeLabels.FromPostorder(TreeLabels.AritiesOf(_rules.Grammar), postorder, spare: []);
        return TreeLabels.Restore(_rules.Grammar, _rules.Given, tree.Labels, cancellation).Labels;
    }

    // Links lead from right to left, so the labels come in reverse postorder. Notes how many options each choice had.
    private List<int> Walk(int[] options, List<int> choices)
    {
        List<int> labels = [];
        var pending = new Stack<(Step Step, int Subject)>([(Step.Children, chart.Root!.Value)]);
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            (Step step, int subject) = pending.Pop();
            if (step == Step.Empty)
            {
                Production production = Choose(_rules.EmptyProductions(subject));
                labels.Add(production.Index);
                TreeLabels.RequireFew(labels.Count + _rules.EmptyTreeSize(subject));
                foreach (Symbol symbol in production.Right)
                {
                    pending.Push((Step.Empty, symbol.Index));
                }

                continue;
            }

            EarleyItem item = chart.Items[subject];
            if (step == Step.Node)
            {
                labels.Add(_rules.Productions[item.State]!.Index);
            }

            if (item.FirstLink != EarleyLink.None)
            {
                Follow(chart.HasSeveralLinks(subject) ? Choose(Ranked(subject)) : item.FirstLink);
            }
        }

        return labels;

        T Choose<T>(IReadOnlyList<T> among)
        {
            if (among.Count == 1)
            {
                return among[0];
            }

            choices.Add(among.Count);
            return among[choices.Count <= options.Length ? options[choices.Count - 1] : 0];
        }

        void Follow(EarleyLink link)
        {
            pending.Push((Step.Children, link.Previous));
            if (link.Child == EarleyLink.Token)
            {
                labels.Add(TreeLabels.Leaf);
            }
            else if (link.Child == EarleyLink.Vanished)
            {
                pending.Push((Step.Empty, _rules.Next[chart.Items[link.Previous].State]!.Value.Index));
            }
            else
            {
                foreach (int skipped in IsJump(link) ? Skipped(link).Reverse() : [])
                {
                    labels.Add(_rules.Productions[chart.Items[skipped].State]!.Index);
                    pending.Push((Step.Children, skipped));
                }

                pending.Push((Step.Node, link.Child));
            }
        }
    }

    private bool IsJump(EarleyLink link) => chart.SoleParent(link.Child) is int parent && parent != link.Previous;

    // The parents that a jump to the top passed over, lowest first.
    private IEnumerable<int> Skipped(EarleyLink link)
    {
        for (
            int? parent = chart.SoleParent(link.Child);
            parent is int skipped && skipped != link.Previous;
            parent = chart.SoleParent(skipped)
        )
        {
            yield return skipped;
        }
    }

    // Puts the default first: the best of the links that cannot lead back to the item.
    private List<EarleyLink> Ranked(int item)
    {
        List<EarleyLink> links = chart.LinksOf(item);
        int best = 0;
        for (int index = 1; index < links.Count; index++)
        {
            EarleyLink link = links[index];
            bool isSafe =
                !_rules.HasCycles
                || (
                    link.Previous < item
                    && (link.Child < item || chart.Items[link.Child].Origin > chart.Items[item].Origin)
                );
            best = isSafe && IsBetter(link, links[best]) ? index : best;
        }

        (links[0], links[best]) = (links[best], links[0]);
        return links;
    }

    // What comes earlier takes as much as it can: operators group to the left, and an else joins the nearest if.
    private bool IsBetter(EarleyLink link, EarleyLink rival)
    {
        if (link.Previous != rival.Previous)
        {
            return link.Previous > rival.Previous;
        }

        foreach (
            (int mine, int theirs) in Spine(link)
                .Zip(Spine(rival), (a, b) => (a, b))
                .Where(pair => pair.a != pair.b)
                .Take(1)
        )
        {
            (Production a, Production b) = (
                _rules.Productions[chart.Items[mine].State]!,
                _rules.Productions[chart.Items[theirs].State]!
            );
            return a == b ? PlaceOf(mine) > PlaceOf(theirs) : Precedes(a, b);
        }

        return false;
    }

    private IEnumerable<int> Spine(EarleyLink link) => Skipped(link).Reverse().Append(link.Child);

    private int PlaceOf(int item) =>
        _rules.Next[chart.Items[item].State] is null ? chart.Items[item].FirstLink.Previous : item;

    // Of two roots for the same text: the weaker by precedence, the one that the other extends, or the earlier.
    private bool Precedes(Production a, Production b) =>
        (OperatorLevels.Of(_rules.Grammar).Right(a), OperatorLevels.Of(_rules.Grammar).Right(b))
            is (int mine, int theirs)
        && mine != theirs
            ? mine < theirs
        : a.Right.Length != b.Right.Length && a.Right.Zip(b.Right, (x, y) => x == y).All(same => same)
            ? a.Right.Length < b.Right.Length
        : a.Index < b.Index;
}
