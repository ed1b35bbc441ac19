#Requires -Modules LlTools

<#
.SYNOPSIS
Renames an identifier in PL/0 programs. Comments, layout, line breaks and the encoding stay as they are.

.EXAMPLE
./Rename-Variable.ps1 gcd.pl0 -Name a -NewName first -WhatIf
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    [Parameter(Mandatory)] [string[]] $Path,
    [Parameter(Mandatory)] [string] $Name,
    [Parameter(Mandatory)] [string] $NewName
)

Import-Grammar -LiteralPath "$PSScriptRoot/pl0.ebnf" | Invoke-PredictiveParse -Path $Path |
    Edit-ParseTree @{ ident = { if ($_.Text -ceq $Name) { $NewName } } } -InPlace -WhatIf:$WhatIfPreference
