BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $marked = New-Grammar '%external MARK', '%token id /[a-z]+/', '%skip /\s+|#.*/', 'S -> id MARK S | ; | eps'
    Set-Content "$TestDrive/good.txt" "a # One.`n  b"
    Set-Content "$TestDrive/bad.txt" "a`n ; c"
    filter Add-Mark { $_; if ($_.Terminal -eq 'id') { @{ Terminal = 'MARK' } } }
}

Describe 'The examples of the lexer' {
    It '<File> is LL(1), clean, and accepts <Sample> and its own sentences' -ForEach @(
        @{ File = 'steps.ebnf'; Sample = 'release.steps' }
        @{ File = 'query.ebnf'; Sample = 'orders.query' }
    ) {
        $grammar = Import-Grammar "$examples/$File"
        $grammar | Get-GrammarDiagnostic | Should -BeNullOrEmpty
        $grammar | Invoke-PredictiveParse -Path "$examples/$Sample" -Quiet | Should -BeTrue
        $grammar | New-Sentence -Cover | Invoke-GeneralParse -Grammar $grammar -Quiet | Should -Not -Contain $false
    }

    It 'shows a soft keyword as the token that it is read as' {
        (Get-GrammarToken 'select from from select;' -Grammar "$examples/query.ebnf").Terminal |
            Should -Be 'select', 'name', 'from', 'name', ';'
    }
}

Describe 'Piped tokens' {
    It 'give a result for each file, with its text and places' {
        $good, $bad = $marked | Get-GrammarToken -Path "$TestDrive/good.txt", "$TestDrive/bad.txt" | Add-Mark |
            Invoke-PredictiveParse
        $good.Input | Should -BeLike '*good.txt'
        $good.SourceTree.Text | Should -Be "a # One.`n  b"
        "$($bad.Errors[0].Input):$($bad.Errors[0].Line):$($bad.Errors[0].Column)" | Should -BeLike '*bad.txt:2:4'
    }

    It 'keep their file and places through CSV' {
        $rows = $marked | Get-GrammarToken -Path "$TestDrive/good.txt", "$TestDrive/bad.txt" | ConvertTo-Csv
        $good, $bad = $rows | ConvertFrom-Csv | Add-Mark | Invoke-GeneralParse -Grammar $marked
        $good.Accepted | Should -BeTrue
        "$($bad.Input):$($bad.Errors[0].Line):$($bad.Errors[0].Column)" | Should -BeLike '*bad.txt:2:4'
    }

    It 'are two inputs if one file is read twice' {
        $marked | Get-GrammarToken -Path "$TestDrive/good.txt", "$TestDrive/good.txt" | Add-Mark |
            Invoke-PredictiveParse -Quiet | Should -Be $true, $true
    }

    It 'may have another text than the file' {
        $tokens = $marked | Get-GrammarToken -Path "$TestDrive/good.txt"
        $result = $tokens[0], @{ Terminal = 'MARK'; Text = '!' } | Invoke-PredictiveParse
        $result.SourceTree.Text | Should -Be 'a !'
    }

    It 'are rejected if some text was no token, unless a filter makes one of it' {
        $tokens = $marked | Get-GrammarToken 'a ?' -ErrorAction Ignore
        ($tokens, 'MARK' | Invoke-PredictiveParse).Errors[0].Message | Should -BeLike "Unknown character '?'*"
        $tokens, @{ Terminal = 'MARK'; Text = '?'; Line = 1; Column = 3 } | Invoke-PredictiveParse -Quiet | Should -BeTrue
        ($tokens, @{ Terminal = 'MRK' } | Invoke-PredictiveParse).Errors[0].Message | Should -BeLike "*terminal 'MRK'*"
    }

    It 'need a grammar if none of them knows one' {
        (Get-ErrorOf { @{ Terminal = 'id' } | Invoke-PredictiveParse }).FullyQualifiedErrorId | Should -BeLike 'NoGrammar*'
    }
}

Describe 'Sentences with soft keywords' {
    BeforeAll { $id = '%token id /[a-z]+/' }

    It 'are repaired without losing the later ones' {
        (New-Grammar $id, '%fallback id on', 'S -> on id ; S | eps' | Repair-Sentence 'on ; on on ; on on ;').Distance |
            Should -Be 1
    }

    It 'keep the text of a token that could take a space' {
        $pairs = New-Grammar '%lexer contextual', $id, '%token v /[^=]+/', "S -> id '=' v"
        ($pairs | Repair-Sentence 'a=hello').Repaired | Should -BeLike '*=hello'
    }

    It 'tell two grammars apart' {
        (Compare-Grammar (New-Grammar $id, '%fallback id on', 'S -> on id') (New-Grammar $id, 'S -> on id')).Sentence |
            Should -Be 'on on'
    }

    It 'are not called the same without a warning if the lexers differ' {
        $null = Compare-Grammar (New-Grammar "%nested skip '{' '}'", 'S -> a') (New-Grammar 'S -> a') -WarningVariable said 3>$null
        "$said" | Should -BeLike '*lexers differ*'
    }
}
