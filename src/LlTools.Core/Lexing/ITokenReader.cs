using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>The tokens of one input.</summary>
internal interface ITokenReader
{
    /// <summary>Before the first token.</summary>
    ScanState Start { get; }

    /// <summary>
    /// Fills the block, or stops early after the end-of-input token, and returns how many tokens it wrote. Blocks keep the
    /// lexer's loop and the parser's apart and tight.
    /// </summary>
    int Read(Token[] block, ref ScanState state);

    /// <summary>One token, for a lexer that must know what the parser can take there. With no context, that is anything.</summary>
    Token Next(ref ScanState state, TokenContext? context);
}
