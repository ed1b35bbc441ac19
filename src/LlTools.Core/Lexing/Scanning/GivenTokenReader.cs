using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>Hands out tokens that were made elsewhere, and end with the end of input. An offset is an index of them.</summary>
internal sealed class GivenTokenReader(Token[] tokens) : ITokenReader
{
    public ScanState Start => new(0, ModeStack.Initial);

    public int Read(Token[] block, ref ScanState state)
    {
        int count = Math.Min(block.Length, tokens.Length - state.Offset);
        Array.Copy(tokens, state.Offset, block, 0, count);
        state.Offset += count;
        return count;
    }

    public Token Next(ref ScanState state, TokenContext? context) =>
        state.Offset < tokens.Length - 1 ? tokens[state.Offset++] : tokens[^1];
}
