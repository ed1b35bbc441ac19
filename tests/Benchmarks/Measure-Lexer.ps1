# Measures what each feature of the lexer costs. A grammar with the feature and one without parse the same tokens in turn.
param([int] $Megabytes = 5)

. "$PSScriptRoot/Measuring.ps1"

function Compare-Feature([string] $Name, [string] $Plain, [string] $Featured, [string] $Text, [string] $PlainText = $Text) {
    $tables = foreach ($rules in $Plain, $Featured) { New-Grammar $rules -WarningAction Ignore | New-LL1Table }
    $row = [ordered] @{ Feature = $Name }
    foreach ($isAdaptive in $false, $true) {
        $options = @{ Adaptive = $isAdaptive; Quiet = $true }
        $seconds, $null, $ratio = Measure-Pair { Invoke-PredictiveParse $Text -Table $tables[1] @options } {
            Invoke-PredictiveParse $PlainText -Table $tables[0] @options
        }
        if (-not $isAdaptive) { $row['MB/s'] = '{0,4:N0}' -f ($Text.Length / $seconds / 1e6) }
        $row[$isAdaptive ? 'With -Adaptive' : 'Of the plain speed'] = '{0:N2}' -f $ratio
    }
    [pscustomobject] $row
}

Get-Machine
$json, $pl0, $steps = 'json.bnf', 'pl0.ebnf', 'steps.ebnf' | ForEach-Object { Import-Grammar "$examples/$_" | Export-Grammar -Format Ebnf }
$data = [LlTools.Benchmarks.Inputs]::Json($Megabytes * 1e6)
$program = [LlTools.Benchmarks.Inputs]::Pl0($Megabytes * 1e6)
$commented = $program.Replace(";`n  call", "; (* Why this is called. *)`n  call").Replace('begin', '(* A block. *) begin')
$comment = '%skip /\(\*(?s:.*?)\*\)/'
$names = $program -replace 'call \w+', 'call do' -replace 'read \w+', 'read then' -replace 'procedure \w+', 'procedure end'
$script = (Get-Content "$examples/release.steps" -Raw) * ($Megabytes * 1e6 / 300)

# The same tokens for a lexer without the off-side rule: a mark stands for each line break and block.
$marks = @{ NEWLINE = ';'; INDENT = '{'; DEDENT = '}' }
$once = Get-Content "$examples/release.steps" -Raw
$layout = @(Get-GrammarToken $once -Grammar "$examples/steps.ebnf" | Where-Object { $marks.ContainsKey($_.Terminal) })
$layout[($layout.Count - 1)..0] | ForEach-Object { $once = $once.Insert($_.Offset, $marks[$_.Terminal]) }
$unindented = $steps -replace '%indent.*', '%skip /\n */' -creplace 'NEWLINE', "';'" -creplace 'INDENT', "'{'" -creplace 'DEDENT', "'}'"

$settings = '%token key /[a-z0-9]+/', '%token value /[^=\n]+/', '%token end /\n/', '%skip none', "S -> key '=' value end S | eps" -join "`n"
$words = @([regex]::Matches($program.Substring(0, 200000), '[a-z]+').Value)
$lines = (-join (0..4999 | ForEach-Object { "$($words[4 * $_])=A$($words[(4 * $_ + 1)..(4 * $_ + 1 + $_ % 3)])`n" })) * (8 * $Megabytes)

& {
    Compare-Feature '%lexer contextual, JSON' $json "%lexer contextual`n$json" $data
    Compare-Feature '%lexer contextual, PL/0' $pl0 "%lexer contextual`n$pl0" $program
    Compare-Feature '%lexer contextual, needed on every line' ($settings -replace '\[\^=\\n\]\+', '[A-Z][^=\n]*') "%lexer contextual`n$settings" $lines.ToLower() $lines
    Compare-Feature '%fallback, every keyword' $pl0 "%fallback ident`n$pl0" $names ($names -replace '(call|read|procedure) (do|then|end)\b', '$1 x$2')
    Compare-Feature '%indent' $unindented $steps $script ($once * ($Megabytes * 1e6 / 300))
    Compare-Feature '%nested' "$comment`n$pl0" "%nested skip '(*' '*)'`n$pl0" $commented
    Compare-Feature 'A recursive rule' "$comment`n$pl0" "%match /(?<c>\(\*((?&c)|(?s:.))*?\*\))/ skip`n$pl0" $commented
    Compare-Feature 'A backreference' "$comment`n$pl0" "%skip /\((\*+) (?s:.*?) \1\)/`n$pl0" $commented
    Compare-Feature 'A lookahead on every name' $pl0 ($pl0 -replace '(%token ident /.*)/', '$1(?!\.\.)/') $program
    Compare-Feature 'An anchor' $pl0 "%skip /^[a-z]+::/`n$pl0" $program
    Compare-Feature 'A DFA of 2^30 states' $pl0 "%skip /[a-z]*a[a-z]{30}!/`n$pl0" $program
} | Format-Table -AutoSize
