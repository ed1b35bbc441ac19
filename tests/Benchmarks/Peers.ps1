# Dot-sourced. Generates and loads the parsers of Coco/R and ANTLR, where those tools are installed.
# Add-Type compiles for debugging unless it is told to optimise.
$peers = Join-Path $root '.build/artifacts/bin/LlTools.Benchmarks/release'
'Antlr4.Runtime.Standard', 'Irony', 'Parlot', 'Pidgin', 'LlTools.Benchmarks' | ForEach-Object { Add-Type -LiteralPath "$peers/$_.dll" }
$frames = '/usr/share/coco-cs'
$hasCoco = [bool] (Get-Command cococs -ErrorAction Ignore)
$hasAntlr = [bool] (Get-Command antlr4 -ErrorAction Ignore)

function New-CocoParser($Name) {
    $folder = New-Item "$scratch/coco$Name" -ItemType Directory -Force
    $said = cococs "$PSScriptRoot/Grammars/$Name.atg" -namespace "Coco$Name" -frames $frames -o $folder
    if ($LASTEXITCODE) { throw "$said" }
    Set-Content "$folder/Run.cs" "public static class RunCoco$Name { public static bool Parse(byte[] utf8) {
        var parser = new Coco$Name.Parser(new Coco$Name.Scanner(new System.IO.MemoryStream(utf8))); parser.Parse(); return parser.errors.count == 0; } }"
    Add-Type -Path "$folder/*.cs" -CompilerOptions '-optimize' -IgnoreWarnings -WarningAction Ignore -PassThru | Where-Object Name -EQ "RunCoco$Name"
}

function New-AntlrParser($Name) {
    $folder = New-Item "$scratch/antlr$Name" -ItemType Directory -Force
    antlr4 -Dlanguage=CSharp -no-listener -Xexact-output-dir -o $folder "$PSScriptRoot/Grammars/$Name.g4"
    Set-Content "$folder/Run.cs" "using Antlr4.Runtime; public static class RunAntlr$Name { public static bool Parse(string text) {
        var parser = new ${Name}Parser(new CommonTokenStream(new ${Name}Lexer(new AntlrInputStream(text))));
        parser.Interpreter.PredictionMode = Antlr4.Runtime.Atn.PredictionMode.SLL; parser.start(); return parser.NumberOfSyntaxErrors == 0; } }"
    $references = @("$peers/Antlr4.Runtime.Standard.dll") + (Get-ChildItem "$PSHOME/ref/*.dll").FullName
    Add-Type -Path "$folder/*.cs" -CompilerOptions '-optimize' -ReferencedAssemblies $references -IgnoreWarnings -WarningAction Ignore -PassThru | Where-Object Name -EQ "RunAntlr$Name"
}

# The same productions in Coco/R's notation, with made-up names.
function ConvertTo-Atg($Grammar) {
    $names = [Collections.Generic.Dictionary[string, string]]::new()
    $Grammar.Nonterminals | ForEach-Object { $names[$_] = "N$($names.Count)" }
    @($Grammar.Terminals) + '$' | ForEach-Object { $names[$_] = "t$($names.Count)" }
    "COMPILER Large TOKENS $(@($Grammar.Terminals) + '$' | ForEach-Object { $names[$_] }) PRODUCTIONS Large = $($names[$Grammar.Start])."
    $Grammar.Productions | Group-Object Head -CaseSensitive | ForEach-Object {
        "$($names[$_.Name]) = $(@($_.Group | ForEach-Object { "$($_.Body | ForEach-Object { $names[$_] })" }) -join ' | ')."
    }
    'END Large.'
}
