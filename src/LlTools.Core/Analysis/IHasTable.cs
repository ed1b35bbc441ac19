using LlTools.Grammars;

namespace LlTools.Analysis;

/// <summary>Anything made from a table, which passes the table's resolution of conflicts down a pipeline.</summary>
internal interface IHasTable : IHasGrammar
{
    LL1Table Table { get; }
}
