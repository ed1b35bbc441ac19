#Requires -Modules LlTools

<#
.SYNOPSIS
Turns a log of any size into objects, one line at a time. A bad line gets an error, and the rest is still read.

.EXAMPLE
./Read-Log.ps1 service.log | Where-Object Level -EQ ERROR | Select-Object -First 5
#>
[CmdletBinding()]
param([Parameter(Mandatory)] [string[]] $Path)

Import-Grammar -LiteralPath "$PSScriptRoot/log.ebnf" |
    Invoke-PredictiveParse -Path $Path -Each entry |
    ConvertFrom-ParseTree -AsObject
