# Runs tests/Pipelines against the loaded module, and writes the counts for build.ps1.
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $PackageRoot,
    [Parameter(Mandatory)] [string] $SummaryPath
)

Import-Module (Join-Path $PackageRoot 'pester/6.2.0/tools/Pester.psd1')
$env:LLTOOLS_PACKAGES = $PackageRoot

# The tests see errors as a user's shell does.
$global:ErrorActionPreference = 'Continue'
$run = Invoke-Pester -Path (Join-Path $PSScriptRoot '../../tests/Pipelines') -PassThru
$failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount + [int] ($run.TotalCount -eq 0)
@{ Passed = $run.PassedCount; Failed = $failed } | ConvertTo-Json | Set-Content -LiteralPath $SummaryPath
exit 0
