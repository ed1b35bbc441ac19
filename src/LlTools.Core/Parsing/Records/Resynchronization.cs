using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>Where reading goes on after a bad record, with the stack and the scanner's state for that.</summary>
internal sealed record Restart(int[] Stack, ScanState State);

/// <summary>
/// Explains the error in a window, and finds the next record. No repair is tried: it could run on into good records, or
/// make a record of the rest of a bad line, and data that is wrong in silence is worse than data that is refused.
/// </summary>
internal sealed class Resynchronization
{
    private const int ProofTokens = 8;
    private const int MostSymbolsDropped = 4;

    private readonly RecordGrammar _grammar;
    private readonly WindowParse _window;
    private readonly TokenList _tokens;
    private readonly string _text;
    private readonly ParserSimulator _simulator;
    private readonly int[] _stack;
    private readonly int _first;
    private readonly int _stop;

    public Resynchronization(RecordGrammar grammar, WindowParse window, Work work)
    {
        (_grammar, _window, _tokens, _text) = (grammar, window, window.Tokens, window.Tokens.Input.Source.Text);
        _simulator = grammar.Form.NewSimulator(work.Cancellation);
        GoodPieces = window.Pieces.Count;
        Configuration configuration = Start(window.StackAfter(GoodPieces));
        _stop = window.TokenAfter(GoodPieces);
        while (
            _simulator.TryShift(configuration, _tokens[_stop].Terminal, out Configuration after)
            && _tokens[_stop].Terminal != grammar.Source.End
        )
        {
            (configuration, _stop) = (after, _stop + 1);
        }

        Error = _simulator.ErrorAt(_tokens.Input, _tokens[_stop], configuration, _simulator.Expected(configuration));
        GoodPieces = HasOwnLines ? PiecesBeforeLineOf(_tokens[window.TokenAfter(GoodPieces)].Start) : GoodPieces;
        (_first, _stack) = (window.TokenAfter(GoodPieces), window.StackAfter(GoodPieces));
    }

    /// <summary>How many of the window's pieces stand.</summary>
    public int GoodPieces { get; }

    public SyntaxError Error { get; }

    public bool IsAtEnd => _tokens[_stop].Terminal == _grammar.Source.End;

    /// <summary>Where the bad record starts.</summary>
    public int Offset => _tokens[_first].Start;

    // Whether a line break is a token that the rules name, so that records do not share lines.
    private bool HasOwnLines =>
        _tokens.Input.Lexer is Lexer lexer
        && ((string[])["\n", "\r\n"]).Any(text =>
            lexer.ResultOf(new Matcher(lexer.Dfa, text, false, default).Longest(lexer.StartOf(0), 0).Rule) >= 0
        );

    /// <summary>Null if the window holds no place to go on from.</summary>
    /// <param name="recordsAreLines">Whether no record so far has run over several lines.</param>
    public Restart? Find(bool recordsAreLines)
    {
        if (IsAtEnd)
        {
            return null;
        }

        (int start, int stop) = (Offset, _tokens[_stop].Start);
        int nextLine = NextLine(start);
        bool startsLine = string.IsNullOrWhiteSpace(_text[LineStart(start)..start]);
        if (!HasOwnLines && InLine(startsLine ? nextLine : _text.Length) is Restart inLine)
        {
            return inLine;
        }

        // Each bad line of a log gets its own error. In a longer record, a line that can start nothing is more of it.
        bool takesAnyLine = recordsAreLines && (stop <= nextLine || LineStart(stop) == nextLine);
        int deepest =
            startsLine && !(takesAnyLine && _tokens.Input.Lexer!.Offside is null)
                ? start - LineStart(start)
                : int.MaxValue;
        for (int line = Math.Max(nextLine, LineStart(stop)); line < _text.Length; line = NextLine(line))
        {
            int first = line;
            while (first < _text.Length && _text[first] is ' ' or '\t')
            {
                first++;
            }

            ScanState state = StateAt(_tokens.Input.Lexer!.Offside is null ? line : first, line);
            if (
                first - line <= deepest
                && Best(state) is (int[] stack, int score)
                && (score > 0 || (takesAnyLine && score == 0))
            )
            {
                return new Restart(stack, state);
            }
        }

        return null;
    }

    // What stands on the line of the error is as suspect as the rest of it.
    private int PiecesBeforeLineOf(int offset)
    {
        (int pieces, int line) = (_window.Pieces.Count, LineStart(offset));
        while (
            pieces > 0
            && _window.Pieces[pieces - 1] is var piece
            && (
                piece.EndToken == piece.FirstToken
                || _tokens[piece.FirstToken] is { } token && token.Start >= line && token.End > token.Start
            )
        )
        {
            pieces--;
        }

        return pieces;
    }

    // After a mark that can end a record or stand between two, outside all brackets.
    private Restart? InLine(int before)
    {
        for (
            int i = _first, depth = 0;
            _tokens[i].Terminal != _grammar.Source.End && _tokens[i + 1].Start < before;
            i++
        )
        {
            Token token = _tokens[i];
            char mark = token.End - token.Start == 1 ? _text[token.Start] : ' ';
            depth +=
                "([{".IndexOf(mark) >= 0 ? 1
                : ")]}".IndexOf(mark) >= 0 ? -1
                : 0;
            ScanState state = StateAt(token.End, token.End);
            if (
                i >= _stop
                && depth <= 0
                && mark is ';' or ',' or ')' or ']' or '}'
                && Best(state) is (int[] stack, int score)
                && score > 1
            )
            {
                return new Restart(stack, state);
            }
        }

        return null;
    }

    private ScanState StateAt(int offset, int lineStart)
    {
        ScanState before = _window.StateAfter(GoodPieces);
        return new ScanState(offset, before.Modes)
        {
            LastEnd = offset,
            Indentation = new Indentation { Block = before.Indentation.Block, LineStart = lineStart },
        };
    }

    // The stack as it was before the bad record, or as if that and a few more symbols had been read.
    private (int[] Stack, int Score) Best(ScanState state)
    {
        IEnumerable<int[]> stacks = WithExpansions(_window.StackBeforeNext(GoodPieces))
            .SelectMany(inside =>
                Enumerable
                    .Range(1, Math.Min(MostSymbolsDropped, inside.Length))
                    .Select(dropped => inside.Take(inside.Length - dropped).ToArray())
            );
        return stacks
            .Prepend(_stack)
            .Select(stack => (Stack: stack, Score: Score(stack, state)))
            .OrderByDescending(option => option.Score)
            .First();
    }

    // The error may have kept the parser from choosing a body of the frame, as in a bad header line.
    private IEnumerable<int[]> WithExpansions(int[] stack) =>
        stack is [.., int top] && new Symbol(top) is { IsNonterminal: true } rule
            ? _grammar
                .Form.Grammar.Rules[rule.Index]
                .Where(production => !_grammar.StartsRecord[production.Index])
                .Select(production =>
                    (int[])[.. stack.Take(stack.Length - 1), .. _grammar.Form.Pushes[production.Index]]
                )
                .Prepend(stack)
            : [stack];

    // How many tokens can be read, or -1 if there is none to read yet.
    private int Score(int[] stack, ScanState state)
    {
        Configuration configuration = Start(stack);
        var tokens = new TokenList(_tokens.Input);
        for (int read = 0; read < ProofTokens; read++)
        {
            TokenContext? context = _tokens.Input.DependsOnParser
                ? _grammar.Form.Contexts.Of(_simulator.CandidateSet(configuration).Words)
                : null;
            int terminal = tokens.Read(ref state, context).Terminal;
            if (terminal == _grammar.Source.End && (read == 0 || _tokens.Input.IsPartial))
            {
                return read == 0 ? -1 : ProofTokens;
            }

            if (!_simulator.TryShift(configuration, terminal, out configuration))
            {
                return read;
            }
        }

        return ProofTokens;
    }

    private Configuration Start(int[] stack) =>
        _simulator.Start(
            stack.Aggregate((ParserStack?)null, (below, code) =>
                new ParserStack(new Symbol(code), _grammar.Form.Grammar.StartIndex, below)
            )
        );

    private int LineStart(int offset) => _tokens.Input.Source.LineAround(offset).Start;

    private int NextLine(int offset)
    {
        int end = Math.Max(offset, _tokens.Input.Source.LineAround(offset).End);
        return Math.Min(_text.Length, end + (string.CompareOrdinal(_text, end, "\r\n", 0, 2) == 0 ? 2 : 1));
    }
}
