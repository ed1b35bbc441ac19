using System.Runtime.CompilerServices;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>Tokens that depend on what the parser can take, and are unsettled until a parser has said that.</summary>
/// <remarks>
/// A token that wins among many rules also wins among fewer. So tokens are scanned ahead as if anything could come, and
/// such a guess is right if the parser takes it. Once one is wrong, later guesses are among the terminals that can ever
/// follow the token before. Where those fail too, tokens are read one at a time for a while.
/// </remarks>
internal sealed partial class TokenList
{
    private const int FewestGuesses = 32;
    private const int ShortestInputForTable = 4_000;

    // After a wrong guess, this many tokens are read singly for each that was scanned in vain.
    private const int SinglesPerWastedToken = 16;

    private readonly Fallbacks? _fallbacks;
    private readonly bool _isContextual;

    // The scanner's state before each token, for recovery to go back to.
    private readonly BlockList<ScanState>? _history;
    private long _singlesLeft;
    private int _guesses = FewestGuesses;
    private int _endBeforeBlock;
    private SuccessorTable? _successors;

    /// <summary>Gives the table for better guesses. A parser that wants speed sets this.</summary>
    public Func<SuccessorTable>? Successors { get; set; }

    /// <summary>The index of the first unsettled token, or a number beyond any.</summary>
    public int FirstUnsettled { get; private set; }

    /// <summary>
    /// While some token is unsettled, how many stand in the blocks. After them stands unknown text, as a stop.
    /// </summary>
    public int Scanned { get; private set; }

    /// <summary>Whether tokens can be taken back, because an edit changes how the text after it is read.</summary>
    public bool Rewinds => _history is not null;

    /// <summary>The terminal of a token that follows settled ones, or <see cref="ParserStep.Unsettled"/>.</summary>
    public int TerminalAt(int index) => index == FirstUnsettled ? ParserStep.Unsettled : this[index].Terminal;

    /// <summary>Settles the guesses before an index, which the parser has matched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Confirm(int index) => FirstUnsettled = Math.Max(FirstUnsettled, index);

    /// <summary>Decides the first unsettled token by what the parser can take there, and gives its terminal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Settle(TokenContext? context)
    {
        if ((FirstUnsettled < Scanned || --_singlesLeft < 0) && SettleGuess(context) is int guessed)
        {
            return guessed;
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
        (FirstUnsettled, Scanned, _last, _state) = (index, index, Never, state);
    }

    /// <summary>Adds a token that recovery has read, with the state in which it left the scanner.</summary>
    public void Add(Token token, ScanState after)
    {
        _history!.Add(_state);
        _state = after;
        Append(token);
    }

    // Null if the guess is wrong, and has been taken back with those after it.
    [MethodImpl(Jit.Optimize)]
    private int? SettleGuess(TokenContext? context)
    {
        (int index, int slot) = (FirstUnsettled, FirstUnsettled % BlockSize);
        Token[] block = BlockFrom(index);
        if (index == Scanned)
        {
            int most = Math.Min(BlockSize, slot + _guesses);
            int end = _successors is null
                ? Reader.Read(block, slot, most, ref _state)
                : ((Scanner)Reader).Guess(block, slot, most, ref _state, context, _successors);
            (Scanned, _guesses) = (index + end - slot, Math.Min(BlockSize, 2 * _guesses));
            MarkUnscanned(block, end);
        }

        int terminal = block[slot].Terminal;
        if (_isContextual && context is not null && (terminal == _end ? Input.IsPartial : !context.Has(terminal)))
        {
            // Counting characters too keeps the work linear when a wrong guess is one long token.
            int offset = slot == 0 ? _endBeforeBlock : block[slot - 1].End;
            _singlesLeft = (SinglesPerWastedToken * (Scanned - index)) + (long)(_state.Offset - offset);
            (Scanned, _guesses, _state) = (
                index,
                FewestGuesses,
                Reader.Start with
                {
                    Offset = offset,
                    LastEnd = offset,
                }
            );
            _successors ??= Input.Source.Text.Length >= ShortestInputForTable ? Successors?.Invoke() : null;
            return null;
        }

        terminal = _fallbacks?.Choose(terminal, context) ?? terminal;
        block[slot] = block[slot] with { Terminal = terminal };
        FirstUnsettled++;
        if (terminal == _end)
        {
            Finish(index);
        }

        return terminal;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(Token token)
    {
        int index = FirstUnsettled;
        Token[] block = BlockFrom(index);
        block[index & (BlockSize - 1)] = token;
        Scanned = FirstUnsettled = index + 1;
        MarkUnscanned(block, (index & (BlockSize - 1)) + 1);
        if (token.Terminal == _end)
        {
            Finish(index);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MarkUnscanned(Token[] block, int slot)
    {
        if (slot < BlockSize)
        {
            block[slot] = new Token(_end + 1, _state.LastEnd, _state.LastEnd);
        }
    }
}
