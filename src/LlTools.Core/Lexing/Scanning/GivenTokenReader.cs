using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>
/// Hands out tokens that were made elsewhere, and end with the end of input. An offset is an index of them.
/// </summary>
internal sealed class GivenTokenReader(Token[] tokens) : ITokenReader
{
    public ScanState Start => new(0, ModeStack.Initial);

    public int Read(Token[] block, int from, int to, ref ScanState state)
    {
        int count = Math.Min(to - from, tokens.Length - state.Offset);
        Array.Copy(tokens, state.Offset, block, from, count);
        state.Offset += count;
        return from + count;
    }

    public Token Next(ref ScanState state, TokenContext? context) =>
        state.Offset < tokens.Length - 1 ? tokens[state.Offset++] : tokens[^1];
}
