using System.Globalization;
using System.Text.RegularExpressions;

namespace LlTools.Lexing;

/// <summary>
/// Reads the references to a pattern's groups, and ties them to the groups at the pattern's end, since a reference can
/// come before its group and named groups are numbered last.
/// </summary>
internal sealed class CaptureGroups(PatternCursor cursor)
{
    private static readonly Regex Backreference = new(@"\G\\(?:(?<name>[1-9][0-9]*)|k<(?<name>\w+)>|k'(?<name>\w+)')");
    private static readonly Regex Call = new(@"\G\(\?&(?<name>\w+)\)");

    // .NET also takes these for backreferences, but only if there is such a group. Otherwise they are plain text.
    private static readonly Regex WithoutK = new(@"\G\\(?:<(?<name>\w+)>|'(?<name>\w+)')");

    private readonly List<string> _names = [];
    private readonly List<Match> _references = [];
    private readonly List<Match> _doubtful = [];
    private int _unnamed;

    public string AddUnnamed() => (++_unnamed).ToString(CultureInfo.InvariantCulture);

    public string Add(string name)
    {
        if (!_names.Contains(name))
        {
            _names.Add(name);
        }

        return name;
    }

    /// <summary>The backreference or the call at the cursor, if there is one.</summary>
    public Pattern? ReadReference(bool allowsCalls)
    {
        if (cursor.Peek() == '\\' && cursor.Peek(1) is '<' or '\'' && At(WithoutK) is Match doubtful)
        {
            _doubtful.Add(doubtful);
        }

        bool isCall = cursor.Sees("(?&");
        bool mayBeOne = isCall || (cursor.Peek() == '\\' && cursor.Peek(1) is 'k' or (>= '1' and <= '9'));
        if (!mayBeOne || At(isCall ? Call : Backreference) is not Match found)
        {
            return null;
        }

        if (isCall && !allowsCalls)
        {
            throw PatternCursor.Unsupported(
                $"the call {found.Value}",
                found.Index,
                "Only a %match can. For delimiters that nest, use %nested."
            );
        }

        _references.Add(found);
        cursor.Offset += found.Length;
        return isCall ? new Pattern.Call(NameIn(found)) : new Pattern.Backreference(NameIn(found));
    }

    /// <summary>The pattern with only the groups that something refers to, each under one name.</summary>
    public Pattern Resolve(Pattern pattern)
    {
        if (
            _doubtful.Find(reference => NameIn(reference) == "0" || GroupOf(NameIn(reference)) is not null)
            is Match bare
        )
        {
            throw PatternCursor.Unsupported(
                $"the backreference {bare.Value}",
                bare.Index,
                @"Write it with \k. For the characters, remove the backslash."
            );
        }

        if (_references.Find(reference => GroupOf(NameIn(reference)) is null) is Match lost)
        {
            throw new PatternException($"The reference {lost.Value} names no group of this pattern.", lost.Index);
        }

        HashSet<string> named = [.. _references.Select(reference => GroupOf(NameIn(reference))!)];
        Pattern resolved = _unnamed + _names.Count == 0 ? pattern : pattern.Rewrite(Replace);
        return _references.Count > 0 && FaultIn(resolved) is string fault
            ? throw new PatternException(fault, _references[0].Index)
            : resolved;

        Pattern? Replace(Pattern part) =>
            part switch
            {
                Pattern.Group group when !named.Contains(group.Name) => group.Body.Rewrite(Replace),
                Pattern.Backreference reference => new Pattern.Backreference(GroupOf(reference.Name)!),
                Pattern.Call call => new Pattern.Call(GroupOf(call.Name)!),
                _ => null,
            };
    }

    private static string NameIn(Match reference) => reference.Groups["name"].Value;

    private Match? At(Regex syntax) =>
        syntax.Match(cursor.Text, cursor.Offset) is { Success: true } found ? found : null;

    private string? FaultIn(Pattern pattern)
    {
        int calls = _references.Count(reference => reference.Value[0] == '(');
        if (calls == 0)
        {
            return DelimitedForm.Of(pattern) is null ? DelimitedForm.Usage : null;
        }

        if (calls < _references.Count || calls > pattern.Descendants().Count(part => part is Pattern.Call))
        {
            return "A pattern that calls a group cannot have a backreference, or make a call inside a lookahead.";
        }

        return new RecursiveGroups(pattern).HasLeftRecursion()
            ? "A group of this pattern can call itself before it has read anything. Put a character first."
            : null;
    }

    private string? GroupOf(string reference)
    {
        if (_names.Contains(reference))
        {
            return reference;
        }

        if (!int.TryParse(reference, NumberStyles.None, CultureInfo.InvariantCulture, out int number) || number == 0)
        {
            return null;
        }

        return number <= _unnamed
            ? number.ToString(CultureInfo.InvariantCulture)
            : _names.Where(name => !char.IsDigit(name[0])).ElementAtOrDefault(number - _unnamed - 1);
    }
}
