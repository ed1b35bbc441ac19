using LlTools.Lexing;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>A step of the scanner along one way to repair an input.</summary>
/// <param name="token">What it read, or null if an edit only changed its state.</param>
/// <param name="state">Its state after that.</param>
/// <param name="previous">Null where the way leaves the tokens that the parser has.</param>
internal sealed class Detour(Token? token, ScanState state, Detour? previous)
{
    public Token? Token { get; } = token;

    public ScanState State { get; } = state;

    public Detour? Previous { get; } = previous;
}

/// <summary>A place between two tokens.</summary>
/// <param name="Position">How many tokens of the input lie before it.</param>
/// <param name="Detour">How it was reached, if edits can change the tokens.</param>
internal readonly record struct TokenCursor(int Position, Detour? Detour = null)
{
    public static TokenCursor Accepted { get; } = new(int.MaxValue);

    /// <summary>
    /// How far into the input it is. Different ways can cut one text into different numbers of tokens.
    /// </summary>
    public int Progress => Detour?.State.Offset ?? Position;

    /// <summary>Whether the same tokens come after both.</summary>
    public bool Meets(TokenCursor other) =>
        Detour is null ? Position == other.Position : Detour.State == other.Detour?.State;
}

/// <summary>
/// The tokens as recovery sees them. For most lexers they are fixed. But an edit changes what a contextual lexer is
/// asked for, and which lines are inside brackets, so then each way to repair reads the text for itself.
/// </summary>
internal sealed class TokenPaths(TokenList tokens, TokenContexts? contexts)
{
    private readonly OffsideTokens? _offside = tokens.Input.Lexer?.Offside;

    // Many ways come to the same place, and a token can be long.
    private readonly Dictionary<(ScanState, TokenContext?), (Token Token, ScanState After)> _read = [];

    public TokenCursor At(int position) =>
        new(position, tokens.Rewinds ? new Detour(null, tokens.StateBefore(position), null) : null);

    /// <summary>The token that a parser in a configuration gets next, and the place after it.</summary>
    public (Token Token, TokenCursor After) Read(TokenCursor at, ParserSimulator simulator, Configuration configuration)
    {
        if (at.Detour is null)
        {
            return (tokens[at.Position], new TokenCursor(at.Position + 1));
        }

        ScanState state = at.Detour.State;
        TokenContext? context = contexts?.Of(simulator.CandidateSet(configuration).Words);
        if (!_read.TryGetValue((state, context), out (Token Token, ScanState After) read))
        {
            read.After = state;
            read.Token = tokens.Read(ref read.After, context);
            _read[(state, context)] = read;
        }

        return (read.Token, new TokenCursor(at.Position + 1, new Detour(read.Token, read.After, at.Detour)));
    }

    /// <summary>The place after one of the parser's own tokens, which is deleted.</summary>
    public TokenCursor Without(int position)
    {
        TokenCursor before = At(position);
        Detour? past = tokens.Rewinds ? new(tokens[position], tokens.StateBefore(position + 1), before.Detour) : null;
        return Deleting(tokens[position], before, new TokenCursor(position + 1, past));
    }

    public TokenCursor Inserting(int terminal, TokenCursor at) =>
        _offside is null ? at : With(at, _offside.AfterInserting(terminal, at.Detour!.State.Indentation));

    public TokenCursor Deleting(Token token, TokenCursor before, TokenCursor after) =>
        _offside is null
            ? after
            : With(
                after,
                _offside.AfterDeleting(
                    token.Terminal,
                    before.Detour!.State.Indentation,
                    after.Detour!.State.Indentation
                )
            );

    /// <summary>Makes the tokens along a way the parser's own, in place of those that it had from there on.</summary>
    public void Commit(TokenCursor end)
    {
        var steps = new Stack<Detour>();
        for (Detour? step = end.Detour; step is not null; step = step.Previous)
        {
            steps.Push(step);
        }

        int position = end.Position - steps.Count(step => step.Token is not null);
        foreach (Detour step in steps)
        {
            if (step.Token is Token token)
            {
                tokens.Add(token, step.State);
                position++;
            }
            else
            {
                tokens.Rewind(position, step.State);
            }
        }
    }

    private static TokenCursor With(TokenCursor at, Indentation indentation) =>
        at with
        {
            Detour = new Detour(null, at.Detour!.State with { Indentation = indentation }, at.Detour),
        };
}
