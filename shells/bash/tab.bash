# Sets `words` to those before the cursor, without their quotes, and expands nothing.
# Readline replaces only what follows a `=`, a `:` or an open quote; `kept` is the rest of the last word.
__ID___split() {
  local line=${COMP_LINE:0:COMP_POINT} word='' started='' before_quote='' letter at
  for ((at = 0; at < ${#line}; at++)); do
    letter=${line:at:1}
    if [[ $letter == \\ && $quote != \' ]]; then
      at=$((at + 1))
      word=$word${line:at:1}
    elif [[ $quote ]]; then
      if [[ $letter == "$quote" ]]; then quote=''; else word=$word$letter; fi
    elif [[ $letter == [\"\'] ]]; then
      quote=$letter before_quote=$word
    elif [[ $letter == [[:space:]] ]]; then
      [[ $started ]] && words+=("$word")
      word='' kept='' started=''
      continue
    else
      word=$word$letter
      [[ $letter == [=:] && ${COMP_WORDBREAKS-} == *"$letter"* ]] && kept=$word
    fi
    started=1
  done
  [[ $quote ]] && kept=$before_quote
  words+=("$word")
}

__ID___paths() {
  local prefix='' name
  [[ $2 == -*=* ]] && prefix=${2%%=*}=
  while IFS= read -r name; do
    [[ $name ]] || continue
    name=$prefix$name
    COMPREPLY+=("${name#"$kept"}")
  done <<<"$(compgen "$1" -- "${2#"$prefix"}")"
  # Bash 3.2 has no compopt. There, calling `compgen -f` is what makes readline quote file names.
  compopt -o filenames 2>/dev/null || compgen -f /dev/null/ >/dev/null
}

__ID__() {
  local words=() names=() descriptions=() kept='' quote='' width=0 line name at
  COMPREPLY=()
  __ID___split
  while IFS= read -r line; do
    case $line in
    '') ;;
    $'\tfiles') __ID___paths -f "${words[${#words[@]} - 1]}" ;;
    $'\tfolders') __ID___paths -d "${words[${#words[@]} - 1]}" ;;
    *)
      name=${line%%$'\t'*}
      name=${name#"$kept"}
      [[ $quote ]] || printf -v name %q "$name"
      names+=("$name") descriptions+=("${line#*$'\t'}")
      ((${#name} > width)) && width=${#name}
      ;;
    esac
  done <<<"$(__ID___candidates "${words[@]:1}")"

  for ((at = 0; at < ${#names[@]}; at++)); do
    line=${names[at]}
    # These kinds of completion list the candidates, and insert no more than their common start.
    if [[ ${#names[@]} -gt 1 && ${descriptions[at]} && ${COMP_TYPE-} == [36][34] ]]; then
      printf -v line '%-*s  %s' "$width" "$line" "${descriptions[at]}"
      line=${line:0:${COLUMNS:-80}-2}
    fi
    COMPREPLY+=("$line")
  done
  ((${#names[@]} > 0)) && compopt -o nosort 2>/dev/null
  return 0
}

complete -F __ID__ __COMMAND__
