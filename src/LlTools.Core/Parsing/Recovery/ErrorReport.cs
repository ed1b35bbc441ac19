using LlTools.Analysis;
using LlTools.Grammars;
using LlTools.Lexing;

namespace LlTools.Parsing;

/// <summary>One error while recovery from it goes on: collects what is done, and then words it.</summary>
internal sealed class ErrorReport(ParserInput input, SyntaxError detected, string? message)
{
    private const int MostPhrases = 4;

    private readonly List<Edit> _edits = [];
    private readonly List<string> _phrases = [];
    private int _skipped;
    private bool _isPanic;
    private string? _lastResort;

    /// <summary>The handler's own words, if it gave any.</summary>
    public string? Message { get; } = message;

    public void Repair(Edit edit)
    {
        bool isElsewhere =
            _edits.Count == 0
                ? edit.Offset != detected.Offset
                : edit.Offset != _edits[^1].Offset && !FollowsDirectly(edit);
        string place = edit.Line == detected.Line ? $"column {edit.Column}" : $"line {edit.Line}, column {edit.Column}";
        _phrases.AddRange(edit.GoesWithoutSaying ? [] : [isElsewhere ? $"{edit} at {place}" : edit.ToString()]);
        _edits.Add(edit);
    }

    public void Skip(Token token)
    {
        _isPanic = true;
        var deletion = new Edit(input, EditKind.Delete, token);
        Record(deletion);
        if (deletion.GoesWithoutSaying)
        {
            return;
        }

        if (++_skipped > 1)
        {
            _phrases.RemoveAt(_phrases.Count - 1);
        }

        _phrases.Add(
            _skipped > 1 ? $"skip {Prose.Count(_skipped, "token")}" : $"skip {TokenProse.Removed(input, token)}"
        );
    }

    public void Pop(Grammar rules, Symbol symbol, List<int> missing, Token before)
    {
        (_isPanic, _skipped) = (true, 0);
        missing.ForEach(terminal => Record(new Edit(input, EditKind.Insert, before, terminal)));
        string name = symbol.IsTerminal ? TokenProse.Terminal(input.Grammar, symbol.Index) : rules.Names.TextOf(symbol);

        // What can be empty is not missed, and is worth naming only if nothing else was done.
        _lastResort ??= $"go on without {name}";
        if (!Derivability.Of(rules).IsNullable(symbol))
        {
            _phrases.Add($"go on without {name}");
        }
    }

    public SyntaxError ToError()
    {
        int named = _phrases.Count == MostPhrases + 1 ? _phrases.Count : MostPhrases;
        string more = _phrases.Count > named ? $" and {Prose.Number(_phrases.Count - named)} more" : "";
        string? steps = _phrases.Count == 0 ? _lastResort : string.Join(", ", _phrases.Take(named)) + more;
        return detected.With(
            Message
                ?? (
                    steps is null
                        ? detected.Message
                        : $"{detected.Message} {(_isPanic ? "Recovery" : "Repair")}: {steps}."
                ),
            _edits
        );
    }

    private void Record(Edit edit)
    {
        if (_edits.Count < Limits.EditsListed)
        {
            _edits.Add(edit);
        }
    }

    // Only white space lies between this edit and the token that the last one took out.
    private bool FollowsDirectly(Edit edit) =>
        _edits[^1].Kind != EditKind.Insert
        && edit.Offset >= _edits[^1].End
        && string.IsNullOrWhiteSpace(input.Source.Text[_edits[^1].End..edit.Offset]);
}
