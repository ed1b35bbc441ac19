namespace LlTools.Explanation;

/// <summary>
/// The kinds of finding. A code is LL and the number, and about_LlTools_Diagnostics explains each. Numbers never
/// change.
/// </summary>
internal enum DiagnosticCode
{
    Conflict = 1,
    LeftRecursion = 2,
    Cycle = 3,
    UnreachableSymbol = 4,
    UnproductiveSymbol = 5,
    DuplicateProduction = 6,
    LikelyMisspelling = 7,
    UnusedToken = 8,
    HiddenToken = 9,
    NullableRepetition = 10,
    DoubtfulReading = 11,
    IdlePrecedence = 12,
    SwallowedToken = 13,
    PartlyHiddenToken = 14,
}
