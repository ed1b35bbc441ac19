using System.Management.Automation;
using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;
using LlTools.Notations;
using LlTools.Parsing;
using LlTools.Transforms;

namespace LlTools.Binding;

/// <summary>A first pipeline spends its time compiling our code. This has another core do that while PowerShell finishes the import.</summary>
public sealed class WarmUp : IModuleAssemblyInitializer
{
    void IModuleAssemblyInitializer.OnImport() => Task.Run(() =>
    {
        Grammar read = GrammarText.Read(new ReadContext(new SourceText("# A list.\nL -> L + id | ( L ) | id"), ""));
        Grammar grammar = LeftRecursionRemoval.Apply(read, new TransformContext(default));
        new PredictiveParser(LL1Table.Of(grammar, default), new RecoveryOptions(RecoveryMode.Repair), new Work(default)).Parse(ParserInput.FromText(grammar, new SourceText("id + id"), default));
    });
}
