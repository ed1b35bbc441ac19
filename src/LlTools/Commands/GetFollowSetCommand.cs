using System.Management.Automation;
using LlTools.Analysis;
using LlTools.Binding;
using LlTools.Grammars;

namespace LlTools.Commands;

[Cmdlet(VerbsCommon.Get, "FollowSet")]
[OutputType(typeof(FollowSet))]
public sealed class GetFollowSetCommand : SetCmdlet
{
    private protected override void Process(IHasGrammar source) =>
        ForEachSymbol(source.Owner, allowTerminals: false, symbol => WriteObject(FollowSet.Of(source.Owner, symbol.Index, Cancellation)));
}
