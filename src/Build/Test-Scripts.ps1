# Checks that every script parses and, outside tests/, that every parameter has a type.
[CmdletBinding()]
param()

$root = Join-Path $PSScriptRoot '../..'
$faults = foreach ($place in 'build.ps1', 'src', 'examples', 'tests') {
    foreach ($file in Get-ChildItem -LiteralPath (Join-Path $root $place) -Recurse -Filter *.ps1) {
        $errors = $null
        $ast = [Management.Automation.Language.Parser]::ParseFile($file.FullName, [ref] $null, [ref] $errors)
        $errors | ForEach-Object { "$($file.FullName):$($_.Extent.StartLineNumber): $($_.Message)" }
        if ($place -eq 'tests') { continue }
        $ast.FindAll({ $args[0] -is [Management.Automation.Language.ParameterAst] }, $true) |
            Where-Object { -not ($_.Attributes | Where-Object { $_ -is [Management.Automation.Language.TypeConstraintAst] }) } |
            ForEach-Object { "$($file.FullName):$($_.Extent.StartLineNumber): $($_.Name) has no type." }
    }
}

if ($faults) { throw ($faults -join "`n") }
