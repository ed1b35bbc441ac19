BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Import-Grammar' {
    It 'reports a bad file and reads the rest' {
        Set-Content TestDrive:/a.bnf "S -> a`nT -> 'b"
        Set-Content TestDrive:/b.bnf 'S -> b'
        (Import-Grammar TestDrive:/?.bnf -ErrorVariable faults -ErrorAction SilentlyContinue).Name | Should -Be 'b'
        $faults.FullyQualifiedErrorId | Should -BeLike 'GrammarSyntax,*'
        $faults.Exception.Message | Should -BeLike "$(Join-Path $TestDrive a.bnf):2:6: *"
    }

    It 'takes another start symbol' {
        (Import-Grammar "$examples/expr.bnf" -Start T).Start | Should -Be 'T'
    }

    It 'points text to New-Grammar' {
        "$(Get-ErrorOf { 'S -> a' | Get-FirstSet })" | Should -Match 'use New-Grammar'
    }
}

Describe 'Export-Grammar' {
    It 'chooses <_> by extension and reads back' -ForEach 'bnf', 'yaml' {
        $expr | Export-Grammar "TestDrive:/out.$_"
        "$(Import-Grammar "TestDrive:/out.$_")" | Should -BeExactly "$expr"
        (Get-Content "TestDrive:/out.$_")[0] | Should -Be ($_ -eq 'yaml' ? 'version: 1' : "E  -> T E'")
    }

    It 'leaves the file alone under -NoClobber, -WhatIf and a second grammar' {
        Set-Content TestDrive:/kept.bnf 'mine'
        (Get-ErrorOf { $expr | Export-Grammar TestDrive:/kept.bnf -NoClobber }).FullyQualifiedErrorId | Should -BeLike 'FileExists,*'
        (Get-ErrorOf { $expr, $expr | Export-Grammar TestDrive:/kept.bnf }).FullyQualifiedErrorId | Should -BeLike 'TooManyGrammars,*'
        $expr | Export-Grammar TestDrive:/kept.bnf -WhatIf
        Get-Content TestDrive:/kept.bnf | Should -Be 'mine'
    }

    It 'replaces a file and leaves nothing beside it' {
        $folder = New-Item TestDrive:/replace -ItemType Directory
        Set-Content "$folder/g.bnf" 'old'
        $expr | Export-Grammar "$folder/g.bnf"
        (Get-ChildItem $folder -Force | Import-Grammar).Start | Should -Be 'E'
    }
}

Describe 'YamlDotNet' {
    It 'works with another version loaded <When>' -ForEach @{ When = 'before'; Order = 0, 1, 2 }, @{ When = 'after'; Order = 1, 0, 2 } {
        $steps = "Add-Type -Path '$env:LLTOOLS_PACKAGES/yamldotnet/13.7.1/lib/netstandard2.1/YamlDotNet.dll'",
        "Import-Module '$root/LlTools.psd1'; (Import-Grammar '$examples/calc.yaml').Start",
        "[AppDomain]::CurrentDomain.GetAssemblies().GetName() | Where-Object Name -eq YamlDotNet | Sort-Object Version | ForEach-Object { `$_.Version.Major }"
        Invoke-FreshShell ($steps[$Order] -join '; ') | Should -Be 'Expr', '13', '18'
    }
}
