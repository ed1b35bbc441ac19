using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Lexing;

/// <summary>
/// Lets a contextual lexer guess ahead at full speed. After each token, only the terminals that can ever follow it
/// compete.
/// </summary>
internal sealed class SuccessorTable
{
    private const int MostCells = 2_000_000;

    private readonly int[] _starts = [];

    /// <param name="lexer">A lexer without modes.</param>
    /// <param name="successors">By terminal, what can follow it, or null for anything.</param>
    /// <param name="cancellation">Stops the making.</param>
    public SuccessorTable(Lexer lexer, TokenContext?[] successors, CancellationToken cancellation)
    {
        Successors = successors;
        Dictionary<LexerStart, int> numbers = [];
        List<RunningTable> tables = [];
        int[] tableAfter = new int[successors.Length];
        for (int terminal = 0, cells = 0; terminal < successors.Length; terminal++)
        {
            LexerStart start = lexer.Start(0, successors[terminal]);
            if ((tableAfter[terminal] = Numbering.Of(numbers, start)) == tables.Count)
            {
                if (
                    start.TableFor(int.MaxValue, cancellation) is not RunningTable table
                    || (cells += table.Moves.Length) > MostCells
                )
                {
                    return;
                }

                tables.Add(table);
            }
        }

        (Table, _starts) = RunningTable.Link(tables, tableAfter);
    }

    public TokenContext?[] Successors { get; }

    /// <summary>Null if it would be too large.</summary>
    public RunningTable? Table { get; }

    public int StartAfter(int terminal) => _starts[terminal];
}
