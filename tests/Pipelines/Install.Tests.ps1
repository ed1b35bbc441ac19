BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # Runs in a new shell whose user folders are inside TestDrive, so that the real ones are never touched.
    function Invoke-AsNewUser([string] $User, [string] $Command) {
        $saved = @{}
        $own = "$TestDrive/$User"

        # PowerShell goes by the XDG variables and PSResourceGet by HOME. The SDK keeps its packages where they are.
        $folders = @{
            HOME = $own; XDG_DATA_HOME = "$own/.local/share"; XDG_CONFIG_HOME = "$own/.config"; XDG_CACHE_HOME = "$own/.cache"; PSModulePath = "$own/none"
            DOTNET_CLI_HOME = $env:DOTNET_CLI_HOME ?? $HOME; NUGET_PACKAGES = $env:LLTOOLS_PACKAGES
        }
        foreach ($name in $folders.Keys) {
            $saved[$name] = [Environment]::GetEnvironmentVariable($name)
            Set-Item "env:$name" (New-Item $folders[$name] -ItemType Directory -Force).FullName
        }

        try { Invoke-FreshShell "`$ErrorActionPreference = 'Stop'; Set-Location '$TestDrive/$User'; $Command" }
        finally { $saved.Keys | ForEach-Object { Set-Item "env:$_" $saved[$_] } }
    }

    $mainJob = {
        (New-Grammar 'S -> S a | b' | Remove-LeftRecursion | Get-FirstSet S | Out-String) -match 'S +False +\{ b \}'
        $examples = Join-Path (Get-Module LlTools).ModuleBase examples
        $examples.StartsWith($HOME)
        (Import-Grammar "$examples/calc.yaml").Start -eq 'Expr'
        (& "$examples/Invoke-Calculator.ps1" '8 - 3 - 2') -eq 3
        (Get-Help New-LL1Table).Synopsis -like 'Builds the*'
        "$(Get-Help about_LlTools_Tokens)" -match 'longest match'
    }
}

# Windows keeps its user folders where no variable can move them.
Describe 'Installing' -Skip:$IsWindows {
    # A clone where there is git, with the work tree laid over it so that it is today's code that is tested.
    BeforeAll {
        $copy = "$TestDrive/clone"
        if ((Get-Command git -ErrorAction Ignore) -and (Test-Path "$root/.git")) { git clone --quiet --no-checkout "file://$root" $copy }
        Get-ChildItem $root -Force -Exclude .git, .build | Copy-Item -Destination (New-Item $copy -ItemType Directory -Force) -Recurse
    }

    It 'works from a package in a local repository' {
        $repository = New-Item TestDrive:/repository -ItemType Directory
        $null = Invoke-AsNewUser packed "& '$copy/build.ps1' Pack -Destination '$repository'"
        Invoke-AsNewUser packed "Register-PSResourceRepository Local '$repository' -Trusted; Install-PSResource LlTools -Repository Local -Quiet"
        Invoke-AsNewUser packed $mainJob | Should -Be (, 'True' * 6)
    }

    It 'works from a clone' {
        Invoke-AsNewUser cloned "& '$copy/build.ps1' Install" | Select-Object -Last 1 | Should -BeLike "Installed $TestDrive/cloned/*"
        Invoke-AsNewUser cloned $mainJob | Should -Be (, 'True' * 6)
    }
}
