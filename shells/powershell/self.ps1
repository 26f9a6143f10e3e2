function global:__ID___candidates([string[]] $words, [string] $current) {
    # Before 7.3, and in its legacy mode, PowerShell drops an empty argument to a program.
    $passing = Get-Variable -Name PSNativeCommandArgumentPassing -ValueOnly -ErrorAction Ignore
    if (-not $current -and "$passing" -in '', 'Legacy') { $current = '""' }
    helpv __complete @words $current
}
