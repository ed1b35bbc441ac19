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
    private protected override Action<ParserInput> Prepare(IHasGrammar source) =>
        input =>
            WriteAll(
                GrammarToken.List(
                    input.DependsOnParser ? ParsedTokens.Of(input, Work) : TokenList.ReadOnce(input),
                    fault => Report(fault, input.Label)
                )
            );
}
