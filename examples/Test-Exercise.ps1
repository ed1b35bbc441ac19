#Requires -Modules LlTools
<#
.SYNOPSIS
Checks an answer to the exercise "make this grammar LL(1)", and says what is wrong with it.

.EXAMPLE
./Test-Exercise.ps1 expr.bnf expr-answer.bnf
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Exercise,
    [Parameter(Mandatory)] [string] $Answer,
    [int] $MaxLength = 9
)

$ErrorActionPreference = 'Stop'
$mine = Import-Grammar $Answer
$differences = @(Compare-Grammar $Exercise $mine -MaxLength $MaxLength -Count 3)
foreach ($difference in $differences) {
    $verb = if ($difference.SideIndicator -eq '<=') { 'lacks' } else { 'wrongly has' }
    "The answer $verb the sentence '$($difference.Sentence)'."
}

if (Test-Grammar $mine) {
    'The answer is LL(1).'
}
else {
    'The answer is not LL(1).'
    Get-LL1Conflict $mine | Select-Object -First 1 | Out-String
}
