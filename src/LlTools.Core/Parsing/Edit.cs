using LlTools.Lexing;

namespace LlTools.Parsing;

public enum EditKind
{
    Insert,
    Delete,
    Replace,
}

/// <summary>One change of a token that helps to put an input in the language.</summary>
public sealed class Edit
{
    private readonly ParserInput _input;
    private readonly Token _at;
    private readonly int _terminal;

    /// <param name="input">What is edited.</param>
    /// <param name="kind">How.</param>
    /// <param name="at">The token that is deleted or replaced, or before which one is inserted.</param>
    /// <param name="terminal">What is inserted, or put in its place.</param>
    internal Edit(ParserInput input, EditKind kind, Token at, int terminal = 0) =>
        (_input, Kind, _at, _terminal) = (input, kind, at, terminal);

    public EditKind Kind { get; }

    /// <summary>The terminal that is inserted, deleted, or put in place of another.</summary>
    public string Terminal => Kind == EditKind.Delete ? _input.NameOf(_at) : _input.Grammar.NameOfTerminal(_terminal);

    public int Line => _input.Source.PositionOf(_at.Start).Line;

    public int Column => _input.Source.PositionOf(_at.Start).Column;

    internal int Offset => _at.Start;

    internal int End => _at.End;

    /// <summary>
    /// Whether it only passes over a fault that the lexer has named in full, which needs no more words.
    /// </summary>
    internal bool GoesWithoutSaying => Kind != EditKind.Insert && _input.FailureAt(_at).SaysAll;

    public override string ToString() =>
        Kind switch
        {
            EditKind.Insert => $"insert {TokenProse.Terminal(_input.Grammar, _terminal)}",
            EditKind.Delete => $"delete {TokenProse.Removed(_input, _at)}",
            _ => $"replace {TokenProse.Removed(_input, _at)} with {TokenProse.Terminal(_input.Grammar, _terminal)}",
        };
}
