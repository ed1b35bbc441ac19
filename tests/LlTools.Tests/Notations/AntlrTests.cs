using LlTools.Grammars;
using LlTools.Notations;
using LlTools.Tests.Support;

namespace LlTools.Tests.Notations;

public class AntlrTests
{
    [Theory]
    [InlineData("s : a+=A b='b' EOF # One | # Two ; A : 'a' ;", "s -> A b $ | ε")]
    [InlineData("s : 'a' A ; A : 'a' ;", "s -> A A")]
    [InlineData(
        "s : A*? (A | 'b')?? ; A : [a] ;",
        "s -> s_rep s_opt // s_rep -> A s_rep | ε // s_opt -> s_group | ε // s_group -> A | b"
    )]
    [InlineData("s : ~(A | 'c') | 'd' ; A : 'a' ; B : 'b' ; C : 'c' ; W : ' ' -> skip ;", "s -> d | B | d")]
    [InlineData("s : . ; A : 'a' ; fragment F : 'f' ; B : F ;", "s -> A | B")]
    [InlineData(
        "options { language = Java; } @parser::header { \"}\" } s[int[] x] returns [int y] locals [int z] "
            + "throws A, b.C options { k = 1; } : t[a[0]] ;"
            + " catch [E e] { } finally { } t : ( options { greedy = true; } : 'x'<node=X> ) { /* later */ } ;",
        "s -> t // t -> x"
    )]
    public void Parser_rules_are_read(string rules, string expected) => Of(rules).Is(expected);

    [Theory]
    [InlineData("A : 'ab' ; B : [a-z]+ ; W : ' ' -> skip ;", "ab abc", "A:ab B:abc")]
    [InlineData("B : [a-z]+ ; A : 'ab' ;", "ab", "B:ab")]
    [InlineData("W : ' ' -> Channel(HIDDEN) ; ANY : . ;", "a b", "ANY:a ANY:b")]
    [InlineData("A : 'a' ;", "a a", "A:a ?:  A:a")]
    [InlineData("A : ~('a' | 'c'..'e' | [\\]\\-x])+ ; B : . ;", "bf-]d", "A:bf B:- B:] B:d")]
    [InlineData("A : '<' .*? '>' ;", "<a><b>", "A:<a> A:<b>")]
    [InlineData("A : '\"' ~'\"'* '\"' | '\"\"\"' .*? '\"\"\"' ;", "\"\"\"a\"b\"\"\"\"\"", "A:\"\"\"a\"b\"\"\" A:\"\"")]
    [InlineData("A : '\"' ('\\\\\"' | .)*? '\"' ;", "\"a\\\"b\"\"\"", "A:\"a\\\"b\" A:\"\"")]
    [InlineData("C : '#' ~[\\r\\n]* ('\\n' | EOF) ; X : . ;", "#a\r#b", "X:# X:a X:\r C:#b")]
    [InlineData("C : '#' .*? ('\\n' | EOF) ;", "#a\n#b", "C:#a\n C:#b")]
    [InlineData("A : 'a' ('b' | EOF) ('c' | EOF) ; X : . ;", "abca", "A:abc A:a")]
    [InlineData("A : 'a' ; B : 'b' -> type(A) ;", "ab", "A:a A:b")]
    [InlineData("A : 'a' A? ; W : ' '* -> skip ;", "aaaaaaaaaaaa a", "A:aaaaaaaaaaaa A:a")]
    [InlineData(
        "A : [\\p{Lu}\\p{Decimal_Number}] ; B : [\\uD83D] [\\uDE00-\\uDE01] ; C : '\\u{1F602}' ;",
        "É٣😁😂",
        "A:É A:٣ B:😁 C:😂"
    )]
    [InlineData(
        "options { caseInsensitive = true; } A : 'if' ; B : [a-c\\u{10000}-\\u{10FFFF}] ; C : ~[x] ;",
        "IfBYX",
        "A:If B:B C:Y ?:X"
    )]
    [InlineData(
        "options { caseInsensitive = true; } A options { caseInsensitive = false; } : 'n' ; B : 'n' 'o'? ;",
        "nNnO",
        "A:n B:N B:nO"
    )]
    [InlineData(
        "Q : '\"' -> more, mode(S) ; mode S; STR : '\"' -> mode(DEFAULT_MODE) ; C : . -> more ;",
        "\"a b\"\"c",
        "STR:\"a b\" ?:\"c"
    )]
    [InlineData("O : '(' -> pushMode(DEFAULT_MODE) ; C : ')' -> popMode ;", "(()))", "O:( O:( C:) C:) ?:)")]
    [InlineData(
        "D : '$' -> pushMode(V) ; T : [a-z ] ; mode V; N : [a-z]+ ; E : -> popMode ;",
        "$ab c",
        "D:$ N:ab E: T:  T:c"
    )]
    [InlineData("A : -> pushMode(M), skip ; mode M; B : 'b' ; C : -> popMode, skip ;", "b-b", "B:b ?:- B:b")]
    public void Lexer_rules_match_as_in_ANTLR_and_in_every_notation_that_holds_them(
        string rules,
        string input,
        string tokens
    )
    {
        Grammar grammar = Given.Read($"lexer grammar L; {rules}");
        Assert.Equal(tokens, grammar.Tokens(input));
        foreach (
            GrammarFormat format in (GrammarFormat[])
                [GrammarFormat.Bnf, GrammarFormat.Compact, GrammarFormat.Ebnf, GrammarFormat.Yaml]
        )
        {
            var back = Reading.Of(Given.Write(grammar, format));
            back.Warns(null);
            GrammarChecks.AreSame(grammar, back.Grammar);
        }

        Assert.Equal(
            tokens,
            Given
                .Read(GrammarWriter.Write(new WriteContext(grammar) { Part = GrammarPart.Lexer }, GrammarFormat.Antlr))
                .Tokens(input)
        );
    }

    [Theory]
    [InlineData("n+n*n", "[n+[n*n]]")]
    [InlineData("n-n+n", "[[n-n]+n]")]
    [InlineData("n^n^n", "[n^[n^n]]")]
    [InlineData("-n^n*n", "[[-[n^n]]*n]")]
    [InlineData("n*n!", "[n*[n!]]")]
    [InlineData("n?n:n?n+n:n", "[n?n:[n?[n+n]:n]]")]
    public void An_earlier_alternative_binds_tighter(string input, string tree) =>
        Assert.Equal(
            tree,
            Of(
                "e : e '!' | <assoc=right> e '^' e | '-' e | e '*' e | e op=('+' | '-') e | <assoc=right> "
                    + "e '?' e ':' e | 'n' ;"
            )
                .Grammar.Grouping(input)
        );

    [Theory]
    [InlineData("B : 'b' ; A : 'a' -> type(B) ;", "")]
    [InlineData("A : 'a' -> type(B) ; B : 'b' ;", "")]
    [InlineData("B : 'b' -> type(A) ; A : 'a' ;", "ab")]
    [InlineData("B : 'b' ; A : 'a' -> type(B), channel(0) ;", "a")]
    [InlineData("A : { } 'a' -> skip ;", "a")]
    [InlineData("A options { caseInsensitive = false; } : 'a' -> skip ;", "a")]
    public void A_literal_stands_for_the_token_that_it_does_in_ANTLR(string lexer, string accepted)
    {
        Grammar grammar = Of($"s : 'a' EOF ; {lexer}").Grammar;
        Assert.Equal(accepted, string.Concat("ab".Where(c => grammar.Takes($"{c}"))));
    }

    [Fact]
    public void A_literal_that_is_only_excluded_is_still_a_token() =>
        Assert.Equal(["b"], ((string[])["a", "b"]).Where(Of("s : ~'a' EOF ; L : [ab] ;").Grammar.Takes));

    [Fact]
    public void An_error_says_which_token_took_the_expected_text() =>
        Assert.EndsWith(
            "gives this text to B, not to A.",
            Of("s : 'a' EOF ; B : 'b' ; A : 'a' -> type(B) ;").Grammar.Parse("a").Errors[0].Message
        );

    [Theory]
    [InlineData("item : 'n' ; total : item ('+' item)* ;", "never leads to 'total'. To start there, add -Start total.")]
    [InlineData("item : 'n' ; sum : term ('+' term)* ; term : item | '(' sum ')' ;", "-Start sum")]
    [InlineData("item : 'n' ; total : 'n'+ EOF ;", "-Start total")]
    [InlineData("item : 'n' ; total : item+ end ; end : EOF ;", "-Start total")]
    [InlineData("item : 'n' EOF ; total : item+ ;", null)]
    [InlineData("item : 'n' part ; part : 'p' ; spare : part ;", null)]
    public void A_first_rule_that_may_not_be_the_start_gets_a_warning(string rules, string warning)
    {
        Reading reading = Of(rules);
        reading.Warns(warning);
        Assert.Equal("item", reading.Grammar.Start);
    }

    [Fact]
    public void A_split_grammar_finds_its_lexer() =>
        Assert.Equal(
            "TEXT:a + OPEN:{{ NAME:b PLUS:+ NUMBER:1 CLOSE:}} TEXT: ",
            Trying.ExampleFile("TemplateParser.g4").Tokens("a +{{ b + 1 }}{{! c }} ")
        );

    [Theory]
    [InlineData("'{' (B | ~[{}])* '}'")]
    [InlineData("'{' (B | .)*? '}'")]
    [InlineData("""'{' (B | '"' .*? '"' | '/*' .*? '*/' | '//' ~[\n]* | '\\' . | ~[\\"{])*? '}'""")]
    public void A_recursive_rule_is_exact_at_any_depth(string body)
    {
        Reading reading = Of($"s : B ; B : {body} ;");
        reading.Warns(null);
        string text = string.Concat(Enumerable.Repeat("{ a ", 5_000).Concat(Enumerable.Repeat(" a }", 5_000)));
        Assert.True(reading.Grammar.Takes(text));
        Assert.False(reading.Grammar.Takes(text + "}"));
        Assert.True(Given.Read(Given.Write(reading.Grammar, GrammarFormat.Antlr), GrammarFormat.Antlr).Takes(text));
        Assert.True(Given.Read(Given.Write(reading.Grammar, GrammarFormat.Bnf)).Takes(text));
    }

    // As in ANTLR, an opening that has no closing is plain text, and the first way to close the outermost wins.
    [Fact]
    public void A_lazy_recursive_rule_takes_openings_that_do_not_balance() =>
        Assert.True(Of("s : B ; B : '{' (B | .)*? '}' ;").Grammar.Takes(new string('{', 300) + "}}"));

    [Fact]
    public void A_left_recursive_lexer_rule_is_written_out_with_a_warning() =>
        Of("s : B ; B : C 'x' | 'y' ; fragment C : B 'z' | '(' B ')' ;").Warns("is left-recursive");

    [Theory]
    [InlineData("s : { p }? 'a' ;", "Line 1, column 16: This predicate")]
    [InlineData("s : A ; A : 'a' { n++; } ;", "Line 1, column 28: This action")]
    [InlineData("s @init { n = 0; } : 'a' ;", "Line 1, column 14: This action")]
    [InlineData("tokens { INDENT } s : INDENT ;", "No lexer rule makes the token 'INDENT'")]
    [InlineData("s : F ; fragment F : 'f' ;", "A fragment is no token")]
    [InlineData("s : itme ; item : 'a' ;", "Did you mean 'item'?")]
    [InlineData("s : W ; W : ' ' -> skip ;", "keep it from the parser")]
    [InlineData("s : A ; A : 'a' ; mode M; B : 'b' ;", "No command enters the mode 'M'")]
    [InlineData("s : A ; A : [\\p{Nothing}a] ;", "'Nothing' is not known, so it matches no character")]
    [InlineData("t : 'a' ; s : t EOF ;", "taken to be 's'")]
    [InlineData("options { tokenVocab = L; } s : A ;", "no folder in which to find 'L.g4'")]
    public void What_cannot_be_honoured_gets_a_warning(string rules, string warning) => Of(rules).Warns(warning);

    [Theory]
    [InlineData("s : 'a' t : 'b' ;", 11, "lacks its ';'")]
    [InlineData("s : ('a' ;", 10, "Expected ')'")]
    [InlineData("s : [a-z] ;", 5, "Move it to a lexer rule")]
    [InlineData("s : A ; A : B ;", 13, "no lexer rule 'B'")]
    [InlineData("s : A ; A : ~'ab' ;", 13, "single characters")]
    [InlineData("s : A ; A : 'a' -> pushMode(M) ;", 20, "no mode 'M'")]
    [InlineData("s : A ; A : 'a' -> drop ;", 20, "The lexer commands are")]
    [InlineData("s : 'a' ; s : 'b' ;", 11, "already defined")]
    [InlineData("s : A^ ;", 6, "ANTLR 3")]
    [InlineData("import Base; s : 'a' ;", 8, "'Base.g4'")]
    public void A_fault_is_located(string rules, int column, string cause) =>
        Reading.Fails($"grammar G;\n{rules}", GrammarFormat.Auto, 2, column, cause);

    [Fact]
    public void Deep_nesting_is_refused_and_a_long_chain_is_read()
    {
        Reading.Fails($"grammar G; s : {new string('(', 50_000)}", GrammarFormat.Auto, 1, 116, "nested beyond");
        Assert.True(
            Of(
                "s : F0 ; F0 : F1 ; "
                    + $"{string.Concat(Enumerable.Range(1, 5_000).Select(i => $"fragment F{i} : F{i + 1} ; "))} "
                    + "fragment F5001 : 'a' ;"
            )
                .Grammar.Takes("a")
        );
    }

    private static Reading Of(string rules) => Reading.Of($"grammar G; {rules}");
}
