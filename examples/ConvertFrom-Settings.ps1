#Requires -Modules LlTools

<#
.SYNOPSIS
Turns files in the language of settings.bnf into PowerShell objects.

.EXAMPLE
(./ConvertFrom-Settings.ps1 server.settings).cache.gigabytes
#>
[CmdletBinding()]
param([Parameter(Mandatory)] [string[]] $Path)

# The rules without an action become objects by their labels. A leading comma keeps PowerShell from unrolling a list.
$actions = @{
    Settings    = { [pscustomobject] $this.Entries }
    NoEntries   = { [ordered] @{} }
    MoreEntries = { $this.earlier[$this.last.key] = $this.last.value; $this.earlier }
    EmptyList   = { , @() }
    OneValue    = { , @(, $this.Value) }
    MoreValues  = { , ($this.earlier + , $this.last) }
    text        = { $_.Text.Trim('"') }
    number      = { [double] $_.Text }
    true        = { $true }
    false       = { $false }
}

Import-Grammar -LiteralPath "$PSScriptRoot/settings.bnf" | ConvertTo-LL1Grammar |
    Invoke-PredictiveParse -Path $Path | ConvertFrom-ParseTree $actions -AsObject
