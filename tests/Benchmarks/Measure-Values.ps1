# Measures the way from text to source trees and objects, beside what a script would use without LlTools.
param([int] $Megabytes = 5, [int] $LogMegabytes = 1000)

. "$PSScriptRoot/Measuring.ps1"

function Compare-Tree([string] $Name, $Grammar, [string] $Text) {
    $table = $Grammar | ConvertTo-LL1Grammar -WarningAction Ignore | New-LL1Table
    $quiet, $tree, $ratio = Measure-Pair { Invoke-PredictiveParse $Text -Table $table -Quiet } {
        (Invoke-PredictiveParse $Text -Table $table).SourceTree.Length -gt 0
    }
    'SourceTree with its index, {0}: {1:N0} MB/s, or {2:N1} times the time of -Quiet.' -f $Name, ($Text.Length / $tree / 1e6), $ratio
}

Get-Machine
$size = $Megabytes * 1e6
Compare-Tree 'calc.bnf' (Import-Grammar "$examples/calc.bnf") ([LlTools.Benchmarks.Inputs]::Arithmetic($size))
Compare-Tree 'operators.bnf' (Import-Grammar "$examples/operators.bnf") ([LlTools.Benchmarks.Inputs]::Arithmetic($size))
Compare-Tree 'settings.bnf' (Import-Grammar "$examples/settings.bnf") ([LlTools.Benchmarks.Inputs]::Settings($size))

$log = Import-Grammar "$examples/log.ebnf"
$file = "$scratch/service.log"
[IO.File]::WriteAllText($file, ($lines = [LlTools.Benchmarks.Inputs]::Log($size)))
$ours, $loop, $ratio = Measure-Pair {
    $log | Invoke-PredictiveParse -LiteralPath $file -Each entry | ConvertFrom-ParseTree -AsObject > $null
    $true
} {
    & {
        foreach ($line in [IO.File]::ReadLines($file)) {
            if ($line -match '^(\S+) (\w+) ([\w.]+): ("[^"]*")$') {
                [pscustomobject] @{ Time = $Matches[1]; Level = $Matches[2]; Source = $Matches[3]; Message = $Matches[4]; Fields = @() }
            }
        }
    } > $null
    $true
}
'A log to objects: {0:N0} MB/s, or {1:N1} times as fast as a -match loop over ReadLines.' -f ($size / $ours / 1e6), $ratio

$json = New-Grammar @'
%notation ebnf
%token string /"([^"\\]|\\.)*"/
%token number /-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?/
value  ::= object | array | string | number | 'true' | 'false' | 'null'
object ::= '{' (member (',' member)*)? '}'
member ::= string ':' value
array  ::= '[' (value (',' value)*)? ']'
'@
$data = [LlTools.Benchmarks.Inputs]::Json($size)
$ours, $theirs, $ratio = Measure-Pair { @($json | Invoke-PredictiveParse $data | ConvertFrom-ParseTree -AsObject).Count -gt 0 } {
    @(ConvertFrom-Json $data -NoEnumerate).Count -gt 0
}
'JSON to objects: {0:N0} MB/s, or {1:N1} times as fast as ConvertFrom-Json.' -f ($size / $ours / 1e6), $ratio

if ($LogMegabytes) {
    2..($LogMegabytes / $Megabytes) | ForEach-Object { [IO.File]::AppendAllText($file, $lines) }
    Invoke-FreshShell "
        Import-Module '$root/LlTools.psd1'
        `$time = Measure-Command { & '$examples/Read-Log.ps1' '$file' > `$null }
        'A log of {0:N0} MB takes {1:N0} s, in a shell that grows to {2:N0} MB.' -f
            $((Get-Item $file).Length / 1e6), `$time.TotalSeconds, ((Get-Process -Id `$PID).PeakWorkingSet64 / 1e6)"
}
Remove-Item $file
