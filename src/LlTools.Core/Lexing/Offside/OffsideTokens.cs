using LlTools.Grammars;

namespace LlTools.Lexing;

/// <summary>The terminals of %indent by their indexes, and what an edit of one means for the lines after it.</summary>
internal sealed class OffsideTokens
{
    public OffsideTokens(Grammar grammar, OffsideRule rule)
    {
        (Indent, Dedent, Newline) = (
            grammar.IndexOf(rule.Indent),
            grammar.IndexOf(rule.Dedent),
            grammar.IndexOf(rule.Newline)
        );
        (End, Nesting) = (grammar.End, new int[Token.Unknown(grammar) + 1]);
        foreach ((Terminal open, Terminal close) in rule.Brackets)
        {
            (Nesting[grammar.IndexOf(open)], Nesting[grammar.IndexOf(close)]) = (1, -1);
        }
    }

    public int Indent { get; }

    public int Dedent { get; }

    public int Newline { get; }

    public int End { get; }

    /// <summary>By terminal: 1 if it opens a bracket, -1 if it closes one, and otherwise 0.</summary>
    public int[] Nesting { get; }

    /// <summary>
    /// Lets the lexer agree with a parser that was handed a terminal, so that one mistake is one error.
    /// </summary>
    public Indentation AfterInserting(int terminal, Indentation state)
    {
        IndentedBlock block = state.Block ?? IndentedBlock.Outermost;
        if (terminal == Indent)
        {
            state.Block = new IndentedBlock(block.Width, block.Length, block) { IsMadeUp = true };
            state.Phase = state.Phase == LinePhase.HasTokens ? state.Phase : LinePhase.Placed;
        }
        else if (terminal == Dedent && block is { Outer: not null, IsSilent: false })
        {
            state.Block = block.Silenced();
        }

        state.OpenBrackets = Math.Max(0, state.OpenBrackets + Nesting[terminal]);
        return state;
    }

    /// <summary>Likewise for a token that the parser did not get.</summary>
    public Indentation AfterDeleting(int terminal, Indentation before, Indentation after) =>
        after with
        {
            OpenBrackets = before.OpenBrackets,
            Block = terminal == Indent ? after.Block!.Silenced() : after.Block,
        };
}
