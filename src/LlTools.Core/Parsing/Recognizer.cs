using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Transforms;

namespace LlTools.Parsing;

/// <summary>
/// The predictive parser's fast loop. It only says yes or no, and lists the tree if asked. An input that it
/// rejects is run again by <see cref="StackMachine"/>, so correct input pays nothing for good errors.
/// </summary>
internal sealed class Recognizer(ParseTable table, bool buildsTree, CancellationToken cancellation)
{
    private readonly StepMeter _meter = new(cancellation);
    private int[] _stack = new int[64];
    private int _depth;
    private int[] _labels = buildsTree ? new int[64] : [];
    private int _labelCount;
    private int _untilCheck = StepMeter.Interval;

    public static bool Accepts(ParseTable table, ParserInput input, CancellationToken cancellation)
    {
        ITokenReader reader = input.Open();
        Token[] block = input.NewBlock();
        return new Recognizer(table, buildsTree: false, cancellation).Run(() =>
        {
            reader.Read(block);
            return block;
        });
    }

    /// <summary>Null if the input is rejected.</summary>
    public static ParseTree? Parse(ParseTable table, TokenList tokens, CancellationToken cancellation)
    {
        var recognizer = new Recognizer(table, buildsTree: true, cancellation);
        return recognizer.Run(tokens.ScanBlock) ? new ParseTree(table.Grammar, tokens, new ArraySegment<int>(recognizer._labels, 0, recognizer._labelCount)) : null;
    }

    private bool Run(Func<Token[]> nextBlock)
    {
        // The bottom of the stack matches no token, so an empty stack needs no test of its own.
        _stack[_depth++] = int.MaxValue;
        _stack[_depth++] = Symbol.Nonterminal(table.Grammar.StartIndex).Code;
        bool? verdict = null;
        while (verdict is null)
        {
            cancellation.ThrowIfCancellationRequested();
            verdict = Consume(nextBlock());
        }

        return verdict.Value;
    }

    // Null when the block is used up and the input goes on.
    private bool? Consume(Token[] block)
    {
        int[] stack = _stack;
        int[][] pushes = table.Pushes;
        int depth = _depth;
        int end = table.Grammar.End;
        for (int next = 0; next < block.Length;)
        {
            int lookahead = block[next].Terminal;
            int top = stack[--depth];
            while (top < 0)
            {
                int production = table[~top, lookahead];
                if (production == ParseTable.Empty)
                {
                    return false;
                }

                int[] body = pushes[production];
                if (depth + body.Length > stack.Length)
                {
                    stack = _stack = Grow(stack, depth + body.Length);
                }

                foreach (int code in body)
                {
                    stack[depth++] = code;
                }

                Record(production);
                if (--_untilCheck == 0)
                {
                    _untilCheck = StepMeter.Interval;
                    _meter.Check(block[next].Start);
                }

                top = stack[--depth];
            }

            if (top != lookahead)
            {
                return depth == 0 && lookahead == end;
            }

            Record(TreeLabels.Leaf);
            next += lookahead == end ? 0 : 1;
        }

        _depth = depth;
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Record(int label)
    {
        if (buildsTree)
        {
            if (_labelCount == _labels.Length)
            {
                _labels = Grow(_labels, _labelCount + 1);
            }

            _labels[_labelCount++] = label;
        }
    }

    private static int[] Grow(int[] array, int needed)
    {
        Array.Resize(ref array, needed <= Limits.TreeNodes ? Math.Min(2 * needed, Limits.TreeNodes) : throw Limits.Exceeded("The parse tree", Limits.TreeNodes, "nodes"));
        return array;
    }
}
