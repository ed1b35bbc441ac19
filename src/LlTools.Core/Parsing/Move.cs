using LlTools.Grammars;

namespace LlTools.Parsing;

/// <summary>What a top-down parser does next, with its stack and the index of its lookahead before it does so.</summary>
internal readonly record struct Move(StepKind Kind, ParserStack? Stack, int Position, Production? Production = null, SyntaxError? Error = null);
