using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Transforms;

/// <summary>
/// Runs the templates of a <see cref="Translation"/> over a tree. They are cut into segments of one size, each a few
/// labels to write and where to go next, so that the loop has no branch to mispredict.
/// </summary>
internal sealed class TemplateMachine
{
    private const int MostLabels = 4;

    // A segment: its labels, how many they are, whether a child follows, what it does to the stack, and a run to call.
    private const int Count = MostLabels;
    private const int Descends = Count + 1;
    private const int Growth = Count + 2;
    private const int Callee = Count + 3;
    private const int Size = Count + 4;

    private readonly int[] _segments;

    // By label plus one: its first segment, and how many labels its template writes.
    private readonly int[] _firsts;
    private readonly long[] _sizes;

    public TemplateMachine(int[][] templates, Symbol[][] children, int[][] shared)
    {
        long[] sharedSizes = MeasureShared(shared);
        List<int> segments = [.. new int[Size]];
        int[] runs = Array.ConvertAll(shared, run => Add(segments, run, []));
        _firsts = [0, .. templates.Select((template, production) => Add(segments, template, children[production]))];
        _segments = [.. segments];
        for (int callee = Callee; callee < _segments.Length; callee += Size)
        {
            _segments[callee] = _segments[callee] < 0 ? runs[Translation.Call(_segments[callee])] : 0;
        }

        _sizes =
        [
            1,
            .. templates.Select(template =>
                template.Aggregate(0L, (sum, entry) => Math.Min(int.MaxValue, sum + SizeOf(entry)))
            ),
        ];

        long SizeOf(int entry) =>
            entry >= 0 ? 1
            : entry == Translation.Child ? 0
            : Math.Min(int.MaxValue, sharedSizes[Translation.Call(entry)]);
    }

    /// <summary>The labels in an array that <see cref="Run"/> can work in.</summary>
    public static int[] WorkingCopy(IReadOnlyList<int> preorder) =>
        TreeLabels.CopyTo(preorder, new int[preorder.Count + 1]);

    /// <summary>The labels that the templates write, with the tokens among them.</summary>
    /// <param name="entries">A working copy of the tree, which is overwritten.</param>
    [MethodImpl(Jit.Optimize)]
    public unsafe int[] Run(int[] entries)
    {
        int[] result = new int[ToFirstSegments(entries)];
        int[] stack = new int[64];
        fixed (
            int* segments = _segments,
                input = entries,
                output = result
        )
        {
            int* next = input + 1;
            int* written = output;
            int* lastRoom = output + result.Length - MostLabels;

            // Segment 0 lies at the bottom of the stack, and ends the run.
            for (nint at = *input, depth = 1; at != 0; )
            {
                if (depth + 1 == stack.Length)
                {
                    Array.Resize(ref stack, 2 * stack.Length);
                }

                int* segment = segments + at;
                if (written <= lastRoom)
                {
                    *(FourInts*)written = *(FourInts*)segment;
                }
                else
                {
                    Array.Copy(_segments, at, result, written - output, segment[Count]);
                }

                written += segment[Count];
                stack[depth] = (int)at + Size;
                depth += segment[Growth];
                int descends = segment[Descends];
                at = segment[Callee] != 0 ? segment[Callee] : (*next & descends) | (stack[depth] & ~descends);
                next -= descends;
            }
        }

        return result;
    }

    // Runs call each other, so one can stand for more nodes than a tree may have.
    private static long[] MeasureShared(int[][] shared)
    {
        var calls = new Digraph(shared.Length);
        for (int run = 0; run < shared.Length; run++)
        {
            foreach (int entry in shared[run].Where(entry => entry < Translation.Child))
            {
                calls.Add(run, Translation.Call(entry));
            }
        }

        return calls.UnfoldedWeights(run => shared[run].Count(entry => entry >= 0));
    }

    // A token is written like any label, so only the inner nodes of the tree need to be read.
    private static int Add(List<int> segments, int[] template, Symbol[] children)
    {
        int first = segments.Count;
        (int at, int child) = (0, 0);
        do
        {
            int[] segment = new int[Size];
            while (at < template.Length && segment[Count] < MostLabels && IsLabel(template[at]))
            {
                child += template[at] == Translation.Child ? 1 : 0;
                segment[segment[Count]++] = template[at++];
            }

            bool leaves = at < template.Length && !IsLabel(template[at]);
            if (leaves && template[at++] is int entry)
            {
                (segment[Descends], segment[Callee]) = entry == Translation.Child ? (-1, 0) : (0, entry);
                child -= segment[Descends];
            }

            // The next segment is pushed if there is one, and one is popped unless this goes elsewhere.
            segment[Growth] = (at < template.Length ? 1 : 0) - (leaves ? 0 : 1);
            segments.AddRange(segment);
        } while (at < template.Length);
        return first;

        bool IsLabel(int entry) => entry >= 0 || (entry == Translation.Child && children[child].IsTerminal);
    }

    // Replaces each inner node by its first segment, drops the tokens, and gives the size of the result.
    [MethodImpl(Jit.Optimize)]
    private int ToFirstSegments(int[] entries)
    {
        (int[] firsts, long[] sizes, long total) = (_firsts, _sizes, 0);
        for (int node = 0, inner = 0; node < entries.Length - 1; node++)
        {
            int label = entries[node];
            total += sizes[label + 1];
            entries[inner] = firsts[label + 1];
            inner += 1 + (label >> 31);
        }

        TreeLabels.RequireFew(total);
        return (int)total;
    }

    [StructLayout(LayoutKind.Sequential, Size = MostLabels * sizeof(int))]
    private struct FourInts;
}
