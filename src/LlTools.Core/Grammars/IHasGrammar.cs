namespace LlTools.Grammars;

/// <summary>Anything made from a grammar, which can therefore stand for it in a pipeline.</summary>
/// <remarks>Internal, because PowerShell shows a public interface's properties in CSV and JSON.</remarks>
internal interface IHasGrammar
{
    Grammar Owner { get; }
}
