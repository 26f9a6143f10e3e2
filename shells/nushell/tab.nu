def __ID___quote [text: string] {
  if $text =~ '^[\w+=.,:@%/~-]*$' { $text } else { $text | to json }
}

def __ID___paths [kind: string, current: string] {
  let typed = $current | parse --regex '^(?<flag>-[^=]*=|)(?<folder>.*/|)(?<start>.*)$' | first
  try { ls --all --short-names ($typed.folder + '.' | path expand) } catch { [] }
  | where {|entry| ($entry.name | str starts-with $typed.start) and ($typed.start != '' or $entry.name !~ '^\.') }
  | each {|entry|
    let path = $typed.folder + $entry.name
    if ($path | path expand | path type) == dir {
      {value: ($typed.flag + (__ID___quote ($path + '/')))}
    } else if $kind == files {
      {value: ($typed.flag + (__ID___quote $path))}
    }
  }
}

def __ID__ [spans: list<string>] {
  let words = $spans | skip | str replace --all --regex "[\"'`]" ''
  let current = $words | last
  let candidates = __ID___candidates $words | parse "{value}\t{description}"
  match $candidates {
    # For null, Nushell completes file names itself.
    [{value: '', description: files}] if $current !~ '^-' => null
    [{value: '', description: $kind}] => (__ID___paths $kind $current)
    _ => ($candidates | update value {|row| __ID___quote $row.value })
  }
}

# Other commands still go to the completer that was set before.
$env.config.completions.external.completer = do {|others|
  {|spans| if $spans.0 == __COMMAND__ { __ID__ $spans } else if $others != null { do $others $spans } }
} $env.config.completions.external.completer?
