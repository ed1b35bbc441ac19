#Requires -Modules LlTools
<#
.SYNOPSIS
Checks every grammar in a folder for a CI job, and writes the findings as CSV.

.DESCRIPTION
Exits with 1 if a grammar cannot be read or has a finding of the severity -FailOn or worse, and with 2 if the
folder has no grammars.

.EXAMPLE
./Test-GrammarFolder.ps1 grammars -Report findings.csv
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [string] $Report = 'findings.csv',
    [LlTools.Explanation.DiagnosticSeverity] $FailOn = 'Error',
    [string[]] $Extension = ('.bnf', '.ebnf', '.yaml', '.yml', '.y', '.g4', '.abnf')
)

$files = @(Get-ChildItem -LiteralPath $Path -Recurse -File | Where-Object Extension -In $Extension)
if (-not $files) {
    Write-Warning "There are no grammars in $Path."
    exit 2
}

# What the reader warns of comes back as findings.
$findings = @($files | Get-GrammarDiagnostic -ErrorVariable faults -ErrorAction SilentlyContinue -WarningAction SilentlyContinue)
$unreadable = foreach ($fault in $faults) {
    [pscustomobject] @{
        Grammar  = [IO.Path]::GetFileNameWithoutExtension($fault.TargetObject)
        Path     = $fault.TargetObject
        Line     = $fault.Exception.Line
        Column   = $fault.Exception.Column
        Severity = [LlTools.Explanation.DiagnosticSeverity]::Error
        Code     = $fault.FullyQualifiedErrorId.Split(',')[0]
        Symbol   = ''
        Message  = if ($fault.Exception.Reason) { $fault.Exception.Reason } else { $fault.Exception.Message }
    }
}

$rows = @($unreadable) + $findings | Where-Object { $_ }
$sheet = if ($rows) { $rows | ConvertTo-Csv -NoTypeInformation } else { '"Grammar","Path","Line","Column","Severity","Code","Symbol","Message"' }
$sheet | Set-Content -LiteralPath $Report -Encoding utf8
$rows | ForEach-Object { "$($_.Path):$($_.Line):$($_.Column): $("$($_.Severity)".ToLower()) $($_.Code): $($_.Message)" }
$failing = @($rows | Where-Object Severity -GE $FailOn)
"$($files.Count) grammars, $(@($rows).Count) findings, $($failing.Count) failing"
exit [int] ($failing.Count -gt 0)
