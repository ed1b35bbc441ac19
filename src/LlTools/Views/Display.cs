using System.ComponentModel;
using System.Management.Automation.Host;
using LlTools.Analysis;
using LlTools.Binding;
using LlTools.Grammars;
using LlTools.Parsing;
using LlTools.Rendering;

namespace LlTools.Views;

/// <summary>The text behind the views in LlTools.Format.ps1xml. It is public only because a view is a script.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Display
{
    private const int UsualWidth = 120;

    public static string Of(object? value, PSHost? host) => Arguments.Unwrap(value) switch
    {
        LL1Table table => TableGrid.Draw(table, WidthOf(host)),
        ParseNode node => TreeDrawing.Draw(node, WidthOf(host)),
        SyntaxError error => error.ToException().Message,
        ItemList<SyntaxError> errors => string.Join("\n", errors),
        ItemList<string> lines => string.Join("\n", lines),
        string text => Characters.Escape(text),
        var other => other?.ToString() ?? "",
    };

    // PowerShell keeps the last column free. A host without a window has no width, or throws.
    private static int WidthOf(PSHost? host)
    {
        try
        {
            return (host?.UI?.RawUI?.BufferSize.Width is int width and > 0 ? width : UsualWidth) - 1;
        }
        catch (HostException)
        {
            return UsualWidth - 1;
        }
    }
}
