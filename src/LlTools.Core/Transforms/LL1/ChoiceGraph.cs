using LlTools.Grammars;

namespace LlTools.Transforms;

/// <summary>A body of the rewritten rule: symbols, then perhaps another choice.</summary>
/// <param name="Symbols">What all of its candidates share.</param>
/// <param name="Next">The index of the choice that follows, or null at the end.</param>
/// <param name="Arrivals">The candidate for each remainder of that choice, or the one that ends.</param>
internal sealed record Branch(List<Symbol> Symbols, int? Next, List<Candidate> Arrivals);

/// <summary>A rule as a graph of choices, each of which one token decides. A choice is its list of branches.</summary>
/// <param name="Entry">From the rule's head to the first choice.</param>
/// <param name="Choices">In the order in which they were found.</param>
/// <param name="Conflicts">The cells that are left in conflict, on terminals that the search gave up on.</param>
internal sealed record ChoiceGraph(Branch Entry, List<List<Branch>> Choices, int Conflicts);
