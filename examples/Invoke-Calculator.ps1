#Requires -Modules LlTools

<#
.SYNOPSIS
A calculator: a grammar, and a script block for each named alternative.

.EXAMPLE
./Invoke-Calculator.ps1 '8 - 3 - 2', '-2 ^ 2'
#>
[CmdletBinding()]
param([Parameter(Mandatory)] [string[]] $Expression)

$actions = @{
    Add      = { $this.left + $this.right }
    Subtract = { $this.left - $this.right }
    Multiply = { $this.left * $this.right }
    Divide   = { $this.left / $this.right }
    Power    = { [Math]::Pow($this.left, $this.right) }
    Negate   = { -$this.operand }
    Group    = { $this.inner }
    num      = { [double] $_.Text }
}

Import-Grammar -LiteralPath "$PSScriptRoot/operators.bnf" | ConvertTo-LL1Grammar |
    Invoke-PredictiveParse $Expression | ConvertFrom-ParseTree $actions
