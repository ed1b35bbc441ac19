using LlTools.Lexing;

namespace LlTools.Binding;

/// <summary>
/// Gathers piped tokens into inputs. A token that names no input belongs to that of the token before it.
/// </summary>
/// <param name="onInput">Gets the tokens of each input, once its last has come.</param>
internal sealed class PipedTokens(Action<List<object?>> onInput)
{
    private List<object?> _tokens = [];
    private ParserInput? _origin;
    private string? _label;

    public bool IsOpen => _tokens.Count > 0;

    public void Add(object token)
    {
        ParserInput? origin = (token as GrammarToken)?.Origin;
        string? label = origin is not null && origin == _origin ? _label : GivenTokens.LabelOf(token);
        if (
            (origin is not null && _origin is not null && origin != _origin)
            || (label is not null && _label is not null && label != _label)
        )
        {
            Flush();
        }

        (_origin, _label) = (origin ?? _origin, label ?? _label);
        _tokens.Add(token);
    }

    public void Flush()
    {
        List<object?> tokens = _tokens;
        (_tokens, _origin, _label) = ([], null, null);
        if (tokens.Count > 0)
        {
            onInput(tokens);
        }
    }
}
