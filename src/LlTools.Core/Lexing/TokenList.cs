using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>An input's tokens, scanned as far as they are asked for. Past the last, the end of input repeats.</summary>
internal sealed partial class TokenList
{
    // Large enough for the large object heap, where the collector does not move it.
    public const int BlockSize = 8192;

    private const int Never = int.MaxValue;

    private readonly List<Token[]> _blocks = [];
    private readonly int _end;
    private readonly bool _forgets;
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
        FirstUnsettled = rewinds || input.DependsOnParser ? 0 : Never;
        _fallbacks = Fallbacks.Of(input.Grammar);
        _history = rewinds ? [] : null;
        _isContextual = input.IsContextual;

        // A wrong guess is taken back by its offset alone, which does not do for modes and indentation.
        _singlesLeft =
            rewinds || (_isContextual && input.Lexer is { ModeCount: > 1 } or { Offside: not null })
                ? long.MaxValue
                : 0;
    }

    public ParserInput Input { get; }

    public ITokenReader Reader { get; }

    /// <summary>Unsettled tokens up to this one are read as if the parser could take anything.</summary>
    public Token this[int index]
    {
        get
        {
            while (index >= FirstUnsettled)
            {
                Settle(null);
            }

            while (_last == Never && index / BlockSize >= _blocks.Count)
            {
                AddBlock();
            }

            index = Math.Min(index, _last);
            return _blocks[index / BlockSize][index % BlockSize];
        }
    }

    /// <summary>For a parser that asks only for each block in turn, so that one block serves for all.</summary>
    public static TokenList ReadOnce(ParserInput input) => new(input, forgets: true, rewinds: false);

    /// <summary>
    /// Goes on from a state. It keeps the state before each token if an offset alone does not tell that.
    /// </summary>
    public static TokenList From(ParserInput input, ScanState state) =>
        new(input, forgets: false, rewinds: input.Lexer is { ModeCount: > 1 } or { Offside: not null })
        {
            _state = state,
        };

    /// <summary>Null if no edit can change how the rest of the input is read, so that any list will do.</summary>
    public static TokenList? ForRecovery(ParserInput input) =>
        input.DependsOnParser || input.Lexer?.Offside is not null ? new(input, forgets: false, rewinds: true) : null;

    /// <summary>The block that holds an index. All tokens before that block must be settled.</summary>
    public Token[] BlockFrom(int index)
    {
        if (index / BlockSize == _blocks.Count)
        {
            AddBlock();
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

    /// <summary>
    /// The number of tokens, for an algorithm that must refuse more than it can take before it starts.
    /// </summary>
    public int CountWithin(int most, string algorithm, string advice) =>
        this[most].Terminal == _end
            ? _last
            : throw Limits.Exceeded("The input", most, $"tokens for {algorithm}, which takes cubic time", advice);

    private void AddBlock()
    {
        Token[] block = _forgets && _blocks.Count > 0 ? _blocks[0] : Scratch<Token>.Borrow(BlockSize);
        int first = _blocks.Count * BlockSize;
        _blocks.Add(block);
        if (FirstUnsettled != Never)
        {
            _endBeforeBlock = _state.LastEnd;
            MarkUnscanned(block, 0);
        }
        else if (Reader.Read(block, 0, BlockSize, ref _state) is int count && block[count - 1].Terminal == _end)
        {
            Finish(first + count - 1);
        }
    }

    // The last block is often the only one, and takes no more room than it needs.
    private void Finish(int last)
    {
        (_last, FirstUnsettled) = (last, Never);
        if (!Rewinds)
        {
            Token[] block = _blocks[^1];
            _blocks[^1] = new Token[(last % BlockSize) + 1];
            Array.Copy(block, _blocks[^1], _blocks[^1].Length);
            Scratch<Token>.Return(block);
        }
    }
}
