using LlTools.Grammars;
using LlTools.Runtime;

namespace LlTools.Parsing;

/// <summary>A grammar made ready for the predictive parser, by its LL(1) table or for adaptive prediction.</summary>
internal interface ITopDownGrammar
{
    /// <summary>The rules that the parser expands. They number the terminals as the input's grammar does.</summary>
    Grammar Grammar { get; }

    /// <summary>The symbol codes of each body, last first, as they go on the stack.</summary>
    int[][] Pushes { get; }

    FusedTable Fused { get; }

    /// <summary>For a lexer that asks what the parser can take.</summary>
    TokenContexts Contexts { get; }

    /// <summary>A predictor that never guesses, for one parse.</summary>
    IPredictor NewPredictor(CancellationToken cancellation);

    /// <summary>A simulator for one error.</summary>
    ParserSimulator NewSimulator(CancellationToken cancellation);
}
