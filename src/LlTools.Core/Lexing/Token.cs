namespace LlTools.Lexing;

/// <summary>
/// A terminal and its span in the input. Text that is no token has the terminal <see cref="Unknown"/>.
/// </summary>
internal readonly record struct Token(int Terminal, int Start, int End)
{
    /// <summary>In place of a terminal: white space or a comment.</summary>
    public const int Skip = -2;

    /// <summary>The index after the end of input, so that parse tables can give it an empty column.</summary>
    public static int Unknown(Grammars.Grammar grammar) => grammar.End + 1;
}
