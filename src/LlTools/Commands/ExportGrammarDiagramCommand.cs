using System.Management.Automation;
using LlTools.Binding;
using LlTools.Grammars;
using LlTools.Parsing;
using LlTools.Rendering;

namespace LlTools.Commands;

[Cmdlet(VerbsData.Export, "GrammarDiagram", SupportsShouldProcess = true)]
public sealed class ExportGrammarDiagramCommand : ExportCmdlet
{
    [Parameter]
    public DiagramKind? Kind { get; set; }

    [Parameter]
    public DiagramFormat Format { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(SymbolCompleter))]
    public string[]? Symbol { get; set; }

    [Parameter]
    public SwitchParameter Simplify { get; set; }

    private protected override bool StandsAlone(IHasGrammar row) => row is ParseResult or ParseNode && Kind is null or DiagramKind.Tree;

    private protected override string Render(IReadOnlyList<IHasGrammar> sources)
    {
        DiagramFormat format = ByExtension(
            nameof(Format),
            Format,
            (".svg", DiagramFormat.Svg),
            (".dot", DiagramFormat.Dot),
            (".gv", DiagramFormat.Dot),
            (".mmd", DiagramFormat.Mermaid),
            (".mermaid", DiagramFormat.Mermaid)
        );
        DiagramKind kind =
            Kind
            ?? (
                StandsAlone(sources[0]) ? DiagramKind.Tree
                : format == DiagramFormat.Svg && !Simplify ? DiagramKind.Railroad
                : DiagramKind.Transition
            );
        if (kind == DiagramKind.Tree)
        {
            var tree = new TreeDiagram(RootOf(sources[0]));
            return format == DiagramFormat.Svg ? tree.ToSvg() : Write(tree.ToGraph(), format);
        }

        Grammar grammar = sources[0].Owner;
        List<int>? chosen = Symbol?.Select(grammar.Names.RequireNonterminal).ToList();
        if (kind == DiagramKind.Transition)
        {
            var diagram = new TransitionDiagram(
                grammar,
                RuleShapes.ForTransitions(grammar, Simplify).Of(chosen, Cancellation),
                Cancellation
            );
            return format == DiagramFormat.Svg ? diagram.ToSvg() : Write(diagram.Graph, format);
        }

        return format == DiagramFormat.Svg
            ? new RailroadDiagram(grammar, Cancellation).Draw(RuleShapes.ForRailroads(grammar).Of(chosen, Cancellation), withHeadings: true)
            : throw new UsageException(
                UsageId.ConflictingParameters,
                $"A railroad diagram is written only as SVG. For {format}, use -Kind Transition."
            );
    }

    private static string Write(Graph graph, DiagramFormat format) => format == DiagramFormat.Dot ? graph.ToDot() : graph.ToMermaid();

    private ParseNode RootOf(IHasGrammar source)
    {
        ParseNode root = source switch
        {
            ParseNode node => node,
            ParseResult result => result.SourceRoot(Cancellation) ?? throw result.Errors[0].ToException(),
            _ => throw new UsageException(
                UsageId.NotATree,
                "A tree diagram needs the result of a parse, or a node. Pipe the grammar through Invoke-PredictiveParse or Invoke-GeneralParse first."
            ),
        };
        HashSet<Symbol>? wanted = Symbol is null ? null : [.. Symbol.Select(root.Tree.RequireSymbol)];
        return wanted is null
            ? root
            : root.Select(wanted.Contains).FirstOrDefault()
                ?? throw new UsageException(UsageId.NotATree, $"The tree has no node {Prose.List(Symbol!, "or")}.");
    }
}
