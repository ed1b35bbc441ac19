BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    function Read-Ebnf { New-Grammar (@('%notation ebnf', '%labels', '%token ID /[a-z]+/', '%skip /\s+|\/\/.*/') + $args) }
    function Get-Json($Grammar, $Text, $Action = @{}) {
        $value = Invoke-PredictiveParse $Text -Grammar $Grammar -Adaptive | ConvertFrom-ParseTree $Action -AsObject
        (ConvertTo-Json -InputObject $value -Compress -Depth 9) -replace '"', "'"
    }
    $declaration = Read-Ebnf "d ::= 'pub'? name=ID (':' type=ID)? ('=' ID)*"
    $log = Import-Grammar "$examples/log.ebnf"
    $entry = '2026-03-02T08:15:00Z INFO web: "Hi"'
}

Describe '$this' {
    It 'has the same members for <Text>' -ForEach @(
        @{ Text = 'a'; Shown = '|a||0' }
        @{ Text = 'a = b'; Shown = '|a||1' }
        @{ Text = 'pub a : t = b = c'; Shown = 'pub|a|t|2' }
    ) {
        Set-StrictMode -Version Latest
        $declaration | Invoke-PredictiveParse $Text |
            ConvertFrom-ParseTree @{ d = { $this.pub, $this.name, $this.type, $this.ID.Length -join '|' } } | Should -Be $Shown
    }

    It 'gives a mistyped <Kind> the nearest name' -ForEach @(
        @{ Kind = 'label'; Action = @{ Add = { $this.lfet } }; Nearest = 'left' }
        @{ Kind = 'alternative'; Action = @{ Substract = { 1 } }; Nearest = 'Subtract' }
    ) {
        $result = Import-Grammar "$examples/operators.bnf" | Invoke-GeneralParse '1 + 2'
        "$(Get-ErrorOf { $result | ConvertFrom-ParseTree $Action })" | Should -BeLike "*'$Nearest'*"
    }

    It 'stays that of a method which an action was written in' {
        $owner = [pscustomobject] @{ Secret = 7; Tree = $declaration | Invoke-PredictiveParse a } |
            Add-Member -PassThru ScriptMethod Run { $this.Tree | ConvertFrom-ParseTree @{ d = { $this.Secret } } }
        $owner.Run() | Should -Be 7
    }
}

Describe '-AsObject' {
    It 'makes <Json> of <Text>' -ForEach @(
        @{ Rule = "d ::= 'pub'? name=ID (':' type=ID)? ID*"; Text = 'pub a'; Json = "{'name':'a','type':null,'ID':[]}" }
        @{ Rule = "d ::= '[' (ID (',' ID)*)? ']'"; Text = '[a]'; Json = "['a']" }
        @{ Rule = "d ::= '(' (d | ID) ')'"; Text = '((a))'; Json = "'a'" }
        @{ Rule = "d ::= 'yes' | 'no' 'way'"; Text = 'no way'; Json = "'no way'" }
        @{ Rule = "d ::= sign=('+' | '-') all+=ID"; Text = '- a'; Json = "{'sign':'-','all':['a']}" }
        @{ Rule = 'd ::= id=ID ID psobject=ID'; Text = 'a b c'; Json = "{'id':'a','ID2':'b','psobject2':'c'}" }
    ) {
        Get-Json (Read-Ebnf $Rule) $Text | Should -BeExactly $Json
    }

    It 'names the type after the alternative or the rule, and hides no type of the shell' {
        $arrays = Read-Ebnf "Array ::= '[' item=Array ']' | text=ID # String"
        $value = $arrays | Invoke-PredictiveParse '[a]' | ConvertFrom-ParseTree -AsObject
        $value.PSTypeNames[0], $value.item.PSTypeNames[0], "$value" | Should -Be 'Array', 'String', '@{item=String}'
        ('Array' -as [type]).FullName | Should -Be 'System.Array'
    }

    It 'lets an action override one rule, and gives objects that export and can be changed' {
        Get-Json $declaration 'a : t' @{ type = { $_.Text.ToUpper() } } | Should -BeExactly "{'name':'a','type':'T','ID':[]}"
        $value = $declaration | Invoke-PredictiveParse 'a : t' | ConvertFrom-ParseTree -AsObject
        $value.name = 'b'
        $value | Select-Object name, type | ConvertTo-Csv -UseQuotes Never | Should -Be 'name,type', 'b,t'
    }
}

Describe 'An export' {
    It 'warns where labels would no longer belong to their rule' {
        $null = $declaration | Export-Grammar -Format Bnf -WarningVariable said 3>$null
        "$said" | Should -BeLike '*-Format Ebnf keeps those*'
    }
}

Describe 'Nodes and tokens' {
    It 'have offsets, labels and parents' {
        $text = "// 😀`n a : t"
        $node = $declaration | Invoke-PredictiveParse $text | Select-ParseNode type
        $text.Substring($node.Offset, $node.Length), $node.Label, $node.GetParent().Symbol | Should -Be 't', 'type', 'd'
        $node.GetParent().GetParent() | Should -BeNullOrEmpty
    }

    It 'with -IncludeSkipped make up all of <Sample>' -ForEach @(
        @{ File = 'steps.ebnf'; Sample = 'release.steps' }
        @{ File = 'query.ebnf'; Sample = 'orders.query' }
    ) {
        $text = Get-Content "$examples/$Sample" -Raw
        $tokens = Get-GrammarToken $text -Grammar "$examples/$File" -IncludeSkipped
        -join $tokens.Text | Should -BeExactly $text
        $tokens[0].IsSkipped, $tokens[0].Text | Should -Be $true, $text.Split("`n")[0]
        $tokens | Invoke-PredictiveParse -Quiet | Should -BeTrue
    }
}

Describe 'Edit-ParseTree' {
    It 'replaces nodes, inner ones first, and keeps everything else' {
        $sum = Import-Grammar "$examples/operators.bnf" | ConvertTo-LL1Grammar | Invoke-PredictiveParse " 1 +  2 ^ 3`t- 4 "
        $sum | Edit-ParseTree @{ num = { if ($_.Text -eq 3) { 'x' } }; Power = { "pow($($this.left), $($this.right))" } } |
            Should -BeExactly " 1 +  pow(2, x)`t- 4 "
        $sum | Edit-ParseTree @{ '-' = { '' } } | Should -BeExactly " 1 +  2 ^ 3`t 4 "
    }

    It 'in the example keeps every other byte of a file in <Name>' -ForEach @(
        @{ Name = 'UTF-8 with a mark'; Encoding = [Text.UTF8Encoding]::new($true) }
        @{ Name = 'UTF-16'; Encoding = [Text.Encoding]::BigEndianUnicode }
        @{ Name = 'Windows-1252'; Encoding = [Text.Encoding]::GetEncoding(1252) }
    ) {
        $file = "$TestDrive/p.pl0"
        [IO.File]::WriteAllText($file, "{ a € }`r`nvar a,`tab;`n  a:=ab.", $Encoding)
        & "$examples/Rename-Variable.ps1" $file -Name a -NewName first 3>$null
        [IO.File]::ReadAllBytes($file) |
            Should -Be ($Encoding.GetPreamble() + $Encoding.GetBytes("{ a € }`r`nvar first,`tab;`n  first:=ab."))
    }

    It 'gives one text for the piped nodes of a tree, and prints $this with its inner edits' {
        Read-Ebnf 's ::= r*' "r ::= ID '=' (ID | '(' r ')')" | Invoke-PredictiveParse 'a = (b=c) d=e' | Select-ParseNode r |
            Edit-ParseTree @{ ID = { $_.Text.ToUpper() }; r = { "<$this>" } } | Should -BeExactly '<A = (<B=C>)> <D=E>'
    }

    It 'leaves a file that has changed since it was parsed' {
        Set-Content ($file = "$TestDrive/d.txt") 'a'
        $result = $declaration | Invoke-PredictiveParse -Path $file
        Set-Content $file 'b'
        (Get-ErrorOf { $result | Edit-ParseTree @{ ID = { 'c' } } -InPlace }).FullyQualifiedErrorId | Should -BeLike 'CannotWrite*'
        Get-Content $file | Should -Be 'b'
    }
}

Describe '-Each' {
    It 'in the example goes on after a bad line' {
        $entries = & "$examples/Read-Log.ps1" "$examples/service.log" -ErrorVariable faults -ErrorAction SilentlyContinue
        $entries.Source | Should -Be 'web', 'cache', 'db.pool'
        $entries[1].Fields[1].Value, $faults[0].Exception.Line | Should -Be '950', 3
    }

    It 'takes piped lines as one input, with their file' {
        $results = Get-Content "$examples/service.log" | Invoke-PredictiveParse -Grammar $log -Each entry
        $results.Accepted | Should -Be $true, $true, $false, $true
        "$($results[3].Input):$($results[3].Line)" | Should -BeLike '*service.log:4'
    }

    It 'finds no records in no lines' {
        @() | Invoke-PredictiveParse -Grammar $log -Each entry -ErrorAction Stop | Should -BeNullOrEmpty
    }

    It 'stops a source that has no end' {
        $lines = & { while ($true) { $entry } } | Invoke-PredictiveParse -Grammar $log -Each entry | Select-Object -First 5
        $lines.Line | Should -Be (1..5)
    }

    It 'reads <Name>' -ForEach @(
        @{ Name = 'UTF-16'; Encoding = [Text.Encoding]::Unicode; Warnings = 0 }
        @{ Name = 'UTF-8'; Encoding = [Text.UTF8Encoding]::new($false); Warnings = 0 }
        @{ Name = 'Windows-1252'; Encoding = [Text.Encoding]::GetEncoding(1252); Warnings = 1 }
    ) {
        [IO.File]::WriteAllLines("$TestDrive/e.log", [string[]] (@($entry) * 300 + @($entry.Replace('Hi', '€é')) * 900), $Encoding)
        $results = $log | Invoke-PredictiveParse -Path "$TestDrive/e.log" -Each entry -WarningVariable said 3>$null
        @($results | ConvertFrom-ParseTree -AsObject | Where-Object Message -CEQ '"€é"').Count | Should -Be 900
        @($said -like '*:301:33:*').Count | Should -Be $Warnings
    }

    It 'still refuses a grammar that is not LL(1) without -Adaptive' {
        (Get-ErrorOf { Import-Grammar "$examples/expr.bnf" | Invoke-PredictiveParse id -Each T }).FullyQualifiedErrorId |
            Should -BeLike 'LeftRecursive*'
    }
}

Describe 'A grammar of characters' {
    BeforeAll {
        $rules = 'pair = key ws "=" ws val', 'key = 1*ALPHA', 'ws = *SP', 'val = num / list', 'num = 1*DIGIT', 'list = "[" val "]"'
    }

    It 'names rules in the errors of every parser' {
        $grammar = New-Grammar $rules -Format Abnf
        foreach ($result in ($grammar | Invoke-PredictiveParse 'a = b' -Adaptive), ($grammar | Invoke-GeneralParse 'a = b')) {
            $result.Errors[0].Message | Should -BeLike "Unexpected 'b'. Expected val.*"
        }
    }

    It 'has the rules of -Leaf as leaves, also after an export' {
        $grammar = New-Grammar $rules -Format Abnf -Leaf key, num, ws | Export-Grammar -Format Ebnf | New-Grammar
        "$(($grammar | Invoke-PredictiveParse 'ab=[12]').SourceTree)" | Should -BeLike '`[pair ab  =  `[val `[list ? `[val 12] ?]]]'
        ($grammar | Invoke-PredictiveParse 'ab=12' | ConvertFrom-ParseTree -AsObject).val | Should -Be '12'
        ($grammar | Invoke-PredictiveParse 'a = b').Errors[0].Message | Should -BeLike "*Expected num or list.*"
    }

    It 'gives a mistyped leaf the nearest name' {
        "$(Get-ErrorOf { New-Grammar $rules -Format Abnf -Leaf lisst })" | Should -BeLike "*Did you mean 'list'?*"
    }
}
