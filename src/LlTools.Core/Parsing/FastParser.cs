using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;
using LlTools.Transforms;

namespace LlTools.Parsing;

/// <summary>
/// The predictive parser's fast loop. It only says yes or no, and lists the tree if asked. An input that it
/// rejects is run again by <see cref="StackMachine"/>, so correct input pays nothing for good errors.
/// </summary>
internal sealed class FastParser : IParserStack, ITokenSource, IUnsettledTokens
{
    private const int MovesAtOnce = 1024;

    // The first batch of labels holds most trees whole, so they are copied once. Later ones stay in the processor's
    // cache.
    private const int FirstBatch = 1 << 15;
    private const int LaterBatch = 1 << 12;

    private readonly ITopDownGrammar _grammar;
    private readonly IPredictor _predictor;
    private readonly FusedTable _fused;
    private readonly int[][] _pushes;
    private readonly int _end;
    private readonly TokenList _tokens;
    private readonly Work _work;
    private readonly StepMeter _meter;

    // Labels are written here even when no tree is wanted, which is cheaper than asking.
    private readonly int[] _labels = Scratch<int>.Borrow(FirstBatch + (MovesAtOnce * FusedTable.MostLabels));
    private readonly TokenContexts? _contexts;
    private readonly StackContexts? _stackContexts;
    private long _labelsFlushed;
    private int _labelCount;
    private int _batch = FirstBatch;
    private BlockList<int>? _tree;
    private int[] _stack = new int[128];
    private int _depth;
    private Token[] _block = [];
    private int _blockStart;
    private int _next;
    private bool _hasSeenEnd;

    public FastParser(ITopDownGrammar grammar, IPredictor predictor, TokenList tokens, Work work)
    {
        (_grammar, _predictor, _tokens, _work) = (grammar, predictor, tokens, work);
        (_fused, _pushes, _end) = (grammar.Fused, grammar.Pushes, grammar.Grammar.End);
        _meter = new StepMeter(work.Cancellation);
        if (tokens.Input.DependsOnParser || tokens.Rewinds)
        {
            _contexts = grammar.Contexts;
            _stackContexts = new StackContexts(_contexts);
            tokens.Successors = () =>
                ViableTerminals.SuccessorsOf(grammar.Grammar, tokens.Input.Lexer!, work.Cancellation);
        }
    }

    public TokenContexts Contexts => _contexts!;

    /// <summary>The tree's labels in preorder, or null if the input is rejected.</summary>
    public IReadOnlyList<int>? Parse()
    {
        _tree = [];
        return Accepts() ? _tree : null;
    }

    public bool Accepts() => Run([Symbol.Nonterminal(_grammar.Grammar.StartIndex).Code]) == PrefixOutcome.Accepted;

    /// <summary>The moves from a stack, whose top is last, as far as they are sure.</summary>
    public (IReadOnlyList<int> Labels, PrefixOutcome Outcome) ParseFrom(int[] stack)
    {
        _tree = [];
        return (_tree, Run(stack));
    }

    [MethodImpl(Jit.Optimize)]
    private PrefixOutcome Run(int[] stack)
    {
        MakeRoom(stack.Length + 1);
        _stack[0] = ParserStep.Bottom(_end);
        stack.CopyTo(_stack, 1);
        _depth = stack.Length + 1;
        for (; ; _blockStart += _block.Length)
        {
            _tokens.Confirm(_blockStart);
            (_block, _next) = (_tokens.BlockFrom(_blockStart), 0);
            _work.Reached(_block[0].Start, _tokens.Input.Source.Text.Length);
            while (_next < _block.Length)
            {
                if (_labelCount >= _batch)
                {
                    SettleIfGuessed();
                    Flush();
                }

                if (_contexts is null ? RunFused<Settled>() : RunFused<Unsettled>())
                {
                    continue;
                }

                if (SettleIfGuessed() || _fused.TryFuse(_stack[_depth - 1], _block[_next].Terminal))
                {
                    continue;
                }

                (_predictor as AdaptivePredictor)?.Progress = _blockStart + _next;
                int label = ParserStep.Take(this, this, _predictor, _end);
                bool needsMore = _hasSeenEnd && _tokens.Input.IsPartial;
                if (label < ParserStep.Matched || needsMore)
                {
                    Flush();
                    Scratch<int>.Return(_labels);
                    return needsMore ? PrefixOutcome.NeedsMore
                        : label == ParserStep.Accepted ? PrefixOutcome.Accepted
                        : PrefixOutcome.Rejected;
                }

                _labels[_labelCount++] = label;
                _next += label == ParserStep.Matched && _block[_next].Terminal != _end ? 1 : 0;
            }
        }
    }

    [MethodImpl(Jit.Optimize)]
    public int SymbolAt(int depth) => _stack[_depth - 1 - depth];

    public void Pop() => _depth--;

    [MethodImpl(Jit.Optimize)]
    public void Expand(int production)
    {
        int[] body = _pushes[production];
        MakeRoom(body.Length);
        _depth--;
        foreach (int symbol in body)
        {
            _stack[_depth++] = symbol;
        }
    }

    [MethodImpl(Jit.Optimize)]
    public int Peek(int ahead) =>
        Noted(
            _next + ahead < _block.Length && _blockStart + _next + ahead < _tokens.FirstUnsettled
                ? _block[_next + ahead].Terminal
                : _tokens.TerminalAt(_blockStart + _next + ahead)
        );

    [MethodImpl(Jit.Optimize)]
    public int Settle(TokenContext upper, int depth) =>
        Noted(
            _tokens.Settle(
                depth < 0 ? upper : _stackContexts!.Of(upper, this, depth, _depth, _labelsFlushed + _labelCount)
            )
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Noted(int terminal)
    {
        _hasSeenEnd |= terminal == _end;
        return terminal;
    }

    // Makes only as many moves as there is room for, so the loop checks no bounds and has no branch to guess.
    // False if it stopped at a move that has no record.
    [MethodImpl(Jit.Optimize)]
    private unsafe bool RunFused<TTokens>()
        where TTokens : struct
    {
        // The stack grows with the input that has been read, so that a short input does not pay for a large one.
        int moves = Math.Min(Math.Min(MovesAtOnce, 16 + ((_blockStart + _next) / 16)), _block.Length - _next);
        MakeRoom(moves * FusedTable.MostPushed);

        fixed (
            int* cells = _fused.Cells,
                records = _fused.Records,
                stack = _stack,
                labels = _labels
        )
        fixed (Token* tokens = _block)
        {
            int* origin = cells + _fused.Origin;
            int* top = stack + _depth - 1;
            int* label = labels + _labelCount;
            Token* token = tokens + _next;
            nint stride = _fused.Stride;
            for (; moves > 0; moves--)
            {
                if (
                    typeof(TTokens) == typeof(Unsettled)
                    && token->Terminal > _end
                    && _blockStart + (token - tokens) == _tokens.Scanned
                )
                {
                    (_depth, _labelCount) = ((int)(top - stack) + 1, (int)(label - labels));
                    _tokens.Confirm(_tokens.Scanned);
                    SettleNext();
                }

                nint cell = origin[(*top * stride) + token->Terminal];
                if (cell <= FusedTable.Unfused)
                {
                    break;
                }

                int* record = records + cell;
                *(SixInts*)top = *(SixInts*)(record + FusedTable.Pushed);
                *(SixInts*)label = *(SixInts*)(record + FusedTable.Labels);
                top += record[FusedTable.PushCount] - 1;
                label += record[FusedTable.LabelCount];
                token += record[FusedTable.Reads];
            }

            (_depth, _labelCount, _next) = ((int)(top - stack) + 1, (int)(label - labels), (int)(token - tokens));
            return moves == 0;
        }
    }

    // The moves since the last match may rest on a wrong guess of the lexer's, so they are taken back before it is
    // asked.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SettleIfGuessed()
    {
        if (_blockStart + _next < _tokens.FirstUnsettled)
        {
            return false;
        }

        for (; _labelCount > 0 && _labels[_labelCount - 1] != ParserStep.Matched; _labelCount--)
        {
            int production = _labels[_labelCount - 1];
            _depth -= _pushes[production].Length;
            _stack[_depth++] = Symbol.Nonterminal(_grammar.Grammar.Productions[production].Left).Code;
        }

        _tokens.Confirm(_blockStart + _next);
        SettleNext();
        return true;
    }

    // What Settle does, without its calls for the usual shallow case.
    [MethodImpl(Jit.Optimize)]
    private void SettleNext()
    {
        (TokenContexts contexts, int[] stack) = (_contexts!, _stack);
        TokenContext context = contexts.Empty;
        for (int i = _depth - 1; _depth - i <= StackContexts.MostReadAfresh; i--)
        {
            context = contexts.With(context, stack[i]);
            if (!contexts.IsNullable(stack[i]))
            {
                _tokens.Settle(context);
                return;
            }
        }

        Settle(contexts.Empty, 0);
    }

    private void Flush()
    {
        _tree?.AddRange(_labels, _labelCount);
        TreeLabels.RequireFew(_tree?.Count ?? 0);
        _meter.Check(_blockStart + _next, _labelCount);
        (_labelsFlushed, _labelCount, _batch) = (_labelsFlushed + _labelCount, 0, LaterBatch);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MakeRoom(int symbols)
    {
        if (_depth + symbols > _stack.Length)
        {
            Grow(_depth + symbols);
        }
    }

    private void Grow(int depth)
    {
        ParserStack.RequireShallow(depth);
        Array.Resize(ref _stack, Math.Min(2 * depth, Limits.StackSymbols));
    }

    [StructLayout(LayoutKind.Sequential, Size = 6 * sizeof(int))]
    private struct SixInts;

    // The compiler makes a loop for each of these, so that a plain lexer pays nothing for the other.
    private struct Settled;

    private struct Unsettled;
}
