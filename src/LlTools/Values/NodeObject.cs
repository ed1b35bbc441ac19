using System.Management.Automation;

namespace LlTools.Values;

/// <summary>
/// The base of the objects that stand for nodes. Each shape of node has a class with a property for each member.
/// </summary>
public abstract class NodeObject
{
    private readonly object?[] _values;

    protected NodeObject(object?[] values) => _values = values;

    /// <summary>What it prints as, in place of its properties.</summary>
    internal string? Text { get; set; }

    /// <summary>
    /// As a custom object prints, so that a cell shows what is in it. Objects inside it show their type.
    /// </summary>
    public override string ToString() =>
        Text
        ?? "@{" + string.Join("; ", GetType().GetProperties().Select(p => $"{p.Name}={Show(p.GetValue(this))}")) + "}";

    protected object? GetValue(int index) => _values[index];

    protected void SetValue(int index, object? value) => _values[index] = value;

    private static string Show(object? value) =>
        value is NodeObject or Array ? value.GetType().Name : LanguagePrimitives.ConvertTo<string>(value);
}
