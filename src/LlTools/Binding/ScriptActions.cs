using System.Collections;
using System.Management.Automation;
using LlTools.Grammars;
using LlTools.Parsing;

namespace LlTools.Binding;

/// <summary>Runs users' script blocks.</summary>
internal static class ScriptActions
{
    public static ActionTable<ScriptBlock> Bind(Grammar grammar, IDictionary actions)
    {
        var table = new ActionTable<ScriptBlock>(grammar);
        for (IDictionaryEnumerator entry = actions.GetEnumerator(); entry.MoveNext();)
        {
            object? value = Arguments.Unwrap(entry.Value);
            ScriptBlock block = value as ScriptBlock ?? throw new UsageException(UsageId.InvalidAction, $"The action for '{entry.Key}' must be a script block, but is {Arguments.Describe(value)}.");
            if (Arguments.Unwrap(entry.Key) is int number)
            {
                table.Add(number, block);
            }
            else
            {
                table.Add(LanguagePrimitives.ConvertTo<string>(entry.Key), block);
            }
        }

        return table;
    }

    /// <summary>No output is null, and several are one array.</summary>
    public static object? Invoke(ScriptBlock block, object subject, object?[] arguments)
    {
        IList<PSObject> output = block.InvokeWithContext(null, [new PSVariable("_", subject)], arguments);
        return output.Count > 1 ? output.Select(Arguments.Unwrap).ToArray() : Arguments.Unwrap(output.FirstOrDefault());
    }
}
