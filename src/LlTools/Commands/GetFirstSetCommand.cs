using System.Management.Automation;
using LlTools.Analysis;
using LlTools.Binding;
using LlTools.Explanation;
using LlTools.Grammars;

namespace LlTools.Commands;

[Cmdlet(VerbsCommon.Get, "FirstSet")]
[OutputType(typeof(FirstSet), typeof(FirstSetRound), typeof(SetReason))]
public sealed class GetFirstSetCommand : FixedPointCmdlet
{
    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(SymbolCompleter))]
    public string[]? Sequence { get; set; }

    private protected override bool IsFollow => false;

    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        Array.ForEach([nameof(Symbol), nameof(Steps), nameof(Why)], other => RefuseTogether(nameof(Sequence), other));
    }

    private protected override void WriteSets(Grammar grammar, KSets? longer)
    {
        if (Sequence is null)
        {
            ForEachSymbol(grammar, allowTerminals: true, symbol => Write([symbol]));
        }
        else
        {
            Write([.. grammar.Names.Split(Sequence).Where(name => name != SymbolNames.Epsilon).SelectMany(word => Unglue(grammar, word))]);
        }

        void Write(Symbol[] symbols) =>
            WriteObject(
                longer is null
                    ? FirstSet.Of(grammar, symbols, Cancellation)
                    : new FirstSet(grammar, symbols, longer.FirstOf(symbols).ToNames())
            );
    }

    // Exercises write aSb. A word that is no name is taken as the longest names that make it up.
    private static List<Symbol> Unglue(Grammar grammar, string word)
    {
        List<Symbol> symbols = [];
        for (int from = 0, to; from < word.Length; from = to)
        {
            for (to = word.Length; to > from && grammar.Names.Find(word[from..to]) is null;)
            {
                to--;
            }

            symbols.Add(grammar.Names.Require(to > from ? word[from..to] : word));
        }

        return symbols;
    }
}
