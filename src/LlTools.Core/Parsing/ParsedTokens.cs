using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>The tokens of an input for a caller that is no parser, though they may depend on one.</summary>
internal static class ParsedTokens
{
    /// <summary>
    /// After an error a soft keyword stays a keyword, which a later parse can still settle. A contextual lexer has no
    /// such neutral answer, so the parse goes on by recovery.
    /// </summary>
    public static TokenList Of(ParserInput input, Work work)
    {
        var tokens = new TokenList(input);
        if (!input.DependsOnParser)
        {
            return tokens;
        }

        var grammar = AdaptiveGrammar.Of(input.Grammar, work.Cancellation);
        if (new AdaptiveParser(grammar, work).Accepts(tokens) || !input.IsContextual)
        {
            return tokens;
        }

        try
        {
            TokenList recovered = TokenList.ForRecovery(input)!;
            var options = new RecoveryOptions(RecoveryMode.Repair);
            _ = new StackMachine(grammar, recovered, options, work).Run().LastOrDefault();
            return recovered;
        }
        catch (PredictionLimitException)
        {
            return tokens;
        }
    }
}
