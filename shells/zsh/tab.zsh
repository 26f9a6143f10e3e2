__ID__() {
  local current=${(Q)PREFIX} flag line name description
  local -a lines described expl
  lines=(${(f)"$(__ID___candidates "${(@Q)words[2,CURRENT-1]}" "$current")"})
  compset -P 1 '-*=' && flag=${current%%=*}=
  for line in $lines; do
    name=${line%%$'\t'*} description=${line#*$'\t'}
    if [[ -n $name ]]; then
      # _describe splits at a colon, and takes a backslash for a quote.
      name=${${${name#$flag}//\\/\\\\}//:/\\:}
      described+=("$name${description:+:${description//\\/\\\\}}")
    elif [[ $description == folders ]]; then
      _wanted directories expl directory _path_files -/
      return
    else
      _files
      return
    fi
  done
  _describe -V __COMMAND__ described
}

(($+functions[compdef])) || { autoload -Uz compinit && compinit; }
compdef __ID__ __COMMAND__
# Loaded from fpath, this file is itself the first call.
if (($+compstate)); then __ID__ "$@"; fi
