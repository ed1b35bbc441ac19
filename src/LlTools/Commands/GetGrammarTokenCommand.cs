using System.Management.Automation;
using LlTools.Binding;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Parsing;

namespace LlTools.Commands;

[Cmdlet(VerbsCommon.Get, "GrammarToken")]
[OutputType(typeof(GrammarToken))]
public sealed class GetGrammarTokenCommand : InputCmdlet
{
    [Parameter]
    public SwitchParameter IncludeSkipped { get; set; }

    private protected override Action<ParserInput> Prepare(IHasGrammar source) =>
        input => WriteAll(GrammarToken.List(TokensOf(input), fault => Report(fault, input.Label), IncludeSkipped));

    // After an error a soft keyword can stay a keyword, which a later parse still settles. A contextual lexer has no
    // such neutral answer.
    private TokenList TokensOf(ParserInput input) =>
        input.DependsOnParser ? ParsedTokens.Of(input, recovers: input.IsContextual, Work) : TokenList.ReadOnce(input);
}
