namespace LlTools.Tests.Notations;

public class SlideTests
{
    [Fact]
    public void Mathematical_letters_get_a_warning() => Reading.Of("𝑆 → 𝑎𝑆𝑏 | 𝜖").Warns("mathematical letters");

    [Fact]
    public void A_slash_for_a_bar_gets_a_warning() => Reading.Of("A -> c / ε").Is("A -> c /", "put | before it");
}
