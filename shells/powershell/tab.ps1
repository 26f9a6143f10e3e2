Register-ArgumentCompleter -Native -CommandName __COMMAND__ -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)

    # Words are read from the syntax tree, so nothing in them is evaluated.
    $words = @()
    $current = ''
    foreach ($element in ($commandAst.CommandElements | Select-Object -Skip 1)) {
        $extent = $element.Extent
        if ($extent.EndOffset -lt $cursorPosition) {
            $words += $extent.Text -replace '[''"]'
        } elseif ($extent.StartOffset -lt $cursorPosition) {
            $current = $extent.Text.Substring(0, $cursorPosition - $extent.StartOffset) -replace '[''"]'
        }
    }

    foreach ($line in (__ID___candidates $words $current)) {
        $name, $description = $line -split "`t", 2
        if ($name) {
            $text = $name
            # Unquoted, PowerShell would split `-a.b` and `-a:b` in two.
            if ($name -notmatch '^[\w+=./:-]+$' -or $name -match '^-[^-].*[.:]') { $text = "'" + $name + "'" }
            # A tooltip may not be empty.
            if (-not $description) { $description = $name }
            [System.Management.Automation.CompletionResult]::new($text, $name, 'ParameterValue', $description)
            continue
        }
        $prefix = [regex]::Match($current, '^-[^=]*=').Value
        foreach ($path in [System.Management.Automation.CompletionCompleters]::CompleteFilename($current.Substring($prefix.Length))) {
            if ($description -eq 'files' -or $path.ResultType -eq 'ProviderContainer') {
                [System.Management.Automation.CompletionResult]::new($prefix + $path.CompletionText, $path.ListItemText, $path.ResultType, $path.ToolTip)
            }
        }
    }
}
