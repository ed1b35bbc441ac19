using System.Runtime.CompilerServices;
using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>
/// An input's tokens, scanned as far as they are asked for. Past the last, the end of input repeats.
/// </summary>
/// <remarks>
/// A soft keyword, and every token of a contextual lexer, is unsettled until a parser says what it can take there. Till
/// then it stands in its block as unknown text, at which the parser's fast loop stops.
/// </remarks>
internal sealed class TokenList
{
    // Large enough for the large object heap, where the collector does not move it.
    public const int BlockSize = 8192;

    private const int Never = int.MaxValue;

    private readonly List<Token[]> _blocks = [];
    private readonly Fallbacks? _fallbacks;
    private readonly int _end;
    private readonly bool _forgets;
    private readonly bool _readsSingly;
    private readonly Queue<(int Index, int Keyword)> _held = new();

    // The scanner's state before each token, for recovery to go back to.
    private readonly BlockList<ScanState>? _history;
    private ScanState _state;
    private int _last = Never;

    public TokenList(ParserInput input)
        : this(input, forgets: false, rewinds: false) { }

    /// <summary>Tokens that recovery has edited, ending with the end of input.</summary>
    public TokenList(ParserInput input, IReadOnlyList<Token> edited)
        : this(input)
    {
        (_last, FirstUnsettled) = (edited.Count - 1, Never);
        for (int from = 0; from < edited.Count; from += BlockSize)
        {
            _blocks.Add([.. Enumerable.Range(from, Math.Min(BlockSize, edited.Count - from)).Select(i => edited[i])]);
        }
    }

    private TokenList(ParserInput input, bool forgets, bool rewinds)
    {
        (Input, _forgets, _end) = (input, forgets, input.Grammar.End);
        Reader = input.Open();
        _state = Reader.Start;
        _fallbacks = Fallbacks.Of(input.Grammar);
        _history = rewinds ? [] : null;
        _readsSingly = rewinds || input.IsContextual;
        FirstUnsettled = _readsSingly ? 0 : Never;
    }

    public ParserInput Input { get; }

    public ITokenReader Reader { get; }

    /// <summary>The index of the first unsettled token in the blocks so far, or a number beyond any.</summary>
    public int FirstUnsettled { get; private set; }

    /// <summary>Whether tokens can be taken back, because an edit changes how the text after it is read.</summary>
    public bool Rewinds => _history is not null;

    /// <summary>Unsettled tokens up to this one are read as if the parser could take anything.</summary>
    public Token this[int index]
    {
        get
        {
            while (true)
            {
                if (index >= FirstUnsettled)
                {
                    Settle(null);
                }
                else if (_last == Never && index / BlockSize >= _blocks.Count)
                {
                    ScanBlock();
                }
                else
                {
                    index = Math.Min(index, _last);
                    return _blocks[index / BlockSize][index % BlockSize];
                }
            }
        }
    }

    /// <summary>For a parser that asks only for each block in turn, so that one block serves for all.</summary>
    public static TokenList ReadOnce(ParserInput input) => new(input, forgets: true, rewinds: false);

    public static TokenList ForRecovery(ParserInput input) =>
        new(input, forgets: false, rewinds: input.DependsOnParser || input.Lexer?.Offside is not null);

    /// <summary>The terminal of a token that follows settled ones, or <see cref="ParserStep.Unsettled"/>.</summary>
    public int TerminalAt(int index)
    {
        if (index != FirstUnsettled && _last == Never && index / BlockSize == _blocks.Count)
        {
            ScanBlock();
        }

        return index == FirstUnsettled ? ParserStep.Unsettled : this[index].Terminal;
    }

    /// <summary>Decides the first unsettled token by what the parser can take there, and gives its terminal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Settle(TokenContext? context)
    {
        if (!_readsSingly)
        {
            return SettleKeyword(context);
        }

        _history?.Add(_state);
        Token token = Read(ref _state, context);
        Append(token);
        return token.Terminal;
    }

    /// <summary>A token as it would be settled, which is not added to the list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Token Read(ref ScanState state, TokenContext? context)
    {
        Token token = Reader.Next(ref state, context);
        return _fallbacks is null ? token : token with { Terminal = _fallbacks.Choose(token.Terminal, context) };
    }

    public ScanState StateBefore(int index) => index < _history!.Count ? _history[index] : _state;

    /// <summary>Takes back the tokens from an index on. The scanner goes on from the given state.</summary>
    public void Rewind(int index, ScanState state)
    {
        _history!.Truncate(index);
        (FirstUnsettled, _last, _state) = (index, Never, state);
    }

    /// <summary>Adds a token that recovery has read, with the state in which it left the scanner.</summary>
    public void Add(Token token, ScanState after)
    {
        _history!.Add(_state);
        _state = after;
        Append(token);
    }

    /// <summary>The block that starts at an index.</summary>
    public Token[] BlockFrom(int index)
    {
        if (index / BlockSize == _blocks.Count)
        {
            ScanBlock();
        }

        return _blocks[index / BlockSize];
    }

    /// <summary>The same tokens as input for another form of the grammar.</summary>
    public ParserInput InputFor(Grammar other)
    {
        int[] terminals = other.MapTerminalsFrom(Input.Grammar);
        return ParserInput.FromScanned(
            other,
            Input.Source,
            [.. All().Select(token => token with { Terminal = terminals[token.Terminal] })]
        );
    }

    /// <summary>Up to the end of input, which is the last.</summary>
    public IEnumerable<Token> All()
    {
        for (int index = 0; index <= _last; index++)
        {
            yield return this[index];
        }
    }

    /// <summary>The number of tokens, for an algorithm that must refuse more than it can take before it starts.</summary>
    public int CountWithin(int most, string algorithm, string advice) =>
        this[most].Terminal == _end
            ? _last
            : throw Limits.Exceeded("The input", most, $"tokens for {algorithm}, which takes cubic time", advice);

    private int SettleKeyword(TokenContext? context)
    {
        (int index, int keyword) = _held.Dequeue();
        FirstUnsettled = _held.Count > 0 ? _held.Peek().Index : Never;
        ref Token token = ref _blocks[index / BlockSize][index % BlockSize];
        token = token with { Terminal = _fallbacks!.Choose(keyword, context) };
        return token.Terminal;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(Token token)
    {
        int index = FirstUnsettled++;
        int slot = index & (BlockSize - 1);
        Token[] block = BlockFrom(index);
        block[slot] = token;
        if (token.Terminal == _end)
        {
            FirstUnsettled = Never;
            Finish(index);
        }
        else if (slot + 1 < BlockSize)
        {
            block[slot + 1] = new Token(_end + 1, token.End, token.End);
        }
    }

    private void ScanBlock()
    {
        Token[] block = _forgets && _blocks.Count > 0 ? _blocks[0] : Scratch<Token>.Borrow(BlockSize);
        int first = _blocks.Count * BlockSize;
        _blocks.Add(block);
        if (_readsSingly)
        {
            block[0] = new Token(_end + 1, _state.LastEnd, _state.LastEnd);
            return;
        }

        int count = Reader.Read(block, ref _state);
        if (_fallbacks is not null)
        {
            HoldKeywords(block, count, first);
        }

        if (block[count - 1].Terminal == _end)
        {
            Finish(first + count - 1);
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void HoldKeywords(Token[] block, int count, int first)
    {
        for (int i = 0; i < count; i++)
        {
            if (_fallbacks!.IsSoft(block[i].Terminal))
            {
                _held.Enqueue((first + i, block[i].Terminal));
                block[i] = block[i] with { Terminal = _end + 1 };
            }
        }

        FirstUnsettled = _held.Count > 0 ? _held.Peek().Index : Never;
    }

    // The last block is often the only one, and takes no more room than it needs.
    private void Finish(int last)
    {
        _last = last;
        if (!Rewinds)
        {
            Token[] block = _blocks[^1];
            _blocks[^1] = new Token[(last % BlockSize) + 1];
            Array.Copy(block, _blocks[^1], _blocks[^1].Length);
            Scratch<Token>.Return(block);
        }
    }
}
