using LlTools.Grammars;

namespace LlTools.Analysis;

/// <summary>Anything made from a table, which passes the table's resolution of conflicts down a pipeline.</summary>
internal interface IHasTable : IHasGrammar
{
    /// <summary>Null if a parser without a table made it.</summary>
    LL1Table? Table { get; }
}
