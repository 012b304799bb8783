# Bash completion for zinc, zinclex, zincyacc and zincrun. It reads each program's --help, so it
# lists no command or flag of its own, and it needs nothing from the bash-completion package.
# shellcheck shell=bash

# _zinc_offer CANDIDATE...: those that begin with $word.
_zinc_offer() {
  local candidate
  for candidate in "$@"; do
    if [[ $candidate == "$word"* ]]; then COMPREPLY+=("$candidate"); fi
  done
}

# _zinc_files GLOB: folders, and the files that match.
_zinc_files() {
  local file typed=${word#[\"\']}
  compopt -o filenames 2>/dev/null || true
  while IFS= read -r file; do
    # shellcheck disable=SC2053 # it is meant as a pattern
    if [[ -d ${file/#\~\//$HOME/} || $file == $1 ]]; then COMPREPLY+=("$file"); fi
  done < <(compgen -f -- "${typed//\\/}" || true)
}

# _zinc_read_help COMMAND...: fills the caller's usage, commands, flags, argument, meaning, and
# names_first, the choices for the first operand of zinc machine.
_zinc_read_help() {
  local line flag row='^  ([^ ]+)(, (-[^ ]+))?( ([A-Z]+))?  +(.*)' joined='^(-.*=)([A-Z]+)$'
  local list='^  [-a-z]+(, [a-z][-a-z]*)+$'
  while IFS= read -r line; do
    if [[ $line == [Uu]sage:* ]]; then usage=$line; fi
    if [[ $line =~ $list ]]; then IFS=', ' read -r -a names_first <<<"all $line"; fi
    [[ $line =~ $row ]] || continue
    local names=("${BASH_REMATCH[1]}" "${BASH_REMATCH[3]}")
    local takes=${BASH_REMATCH[5]} text=${BASH_REMATCH[6]}
    if [[ ${names[0]} =~ $joined ]]; then names=("${BASH_REMATCH[1]}") takes=${BASH_REMATCH[2]}; fi
    for flag in "${names[@]%\[=*}"; do
      case $flag in
        -*) flags+=("$flag") argument[${flag%=}]=$takes meaning[${flag%=}]=$text ;;
        ?*) commands+=("$flag") ;;
      esac
    done
  done < <("$@" --help 2>/dev/null || true)
}

# _zinc_argument FLAG. The help lists a flag's choices after a colon, and so does the error for an
# unknown strategy.
_zinc_argument() {
  local text=${meaning[$1]} choices
  if [[ $1 == --dispatch && ${program##*/} != zinc ]]; then
    text=$("$program" --dispatch=? none 2>&1 || true)
  fi
  case ${argument[$1]} in
    DIR) _zinc_files "" ;;
    FILE | PREFIX) _zinc_files "*" ;;
    *)
      [[ $text == *": "* ]] || return 0
      IFS=', ' read -r -a choices <<<"${text##*: }"
      _zinc_offer "${choices[@]}"
      ;;
  esac
}

_zinc_operand() {
  local foreign='cpp|cc|cxx|c|o|a'
  case $usage in
    *FILE.zo*) _zinc_files "*.@(zo|$foreign)" ;;
    *FILE.cpp*) _zinc_files "*.@(ml|mll|rml|$foreign)" ;;
    *FILE.ml*) _zinc_files "*.@(ml|mll|rml)" ;;
    *SPEC.mll* | *sourcefile*) _zinc_files "*.mll" ;;
    *GRAMMAR.mly* | *grammarfile*) _zinc_files "*.mly" ;;
    *) _zinc_files "*" ;;
  esac
}

_zinc() {
  local program=${1/#\~\//$HOME/} word=${COMP_WORDS[COMP_CWORD]} usage="" commands=() flags=()
  local -A argument=() meaning=()
  local first=1 i awaiting="" operands=0 names_first=()
  COMPREPLY=()

  if [[ ${program##*/} == zinc ]] && ((COMP_CWORD > 1)) && [[ ${COMP_WORDS[1]} != help ]]; then
    _zinc_read_help "$program" "${COMP_WORDS[1]}"
    first=2
  else
    _zinc_read_help "$program"
  fi

  # Bash makes three words of --flag=argument.
  for ((i = first; i < COMP_CWORD; i++)); do
    case $awaiting:${COMP_WORDS[i]} in
      ?*:=) ;;
      ?*:*) awaiting="" ;;
      :=) awaiting=${COMP_WORDS[i - 1]} ;;
      :-*) if [[ -n ${argument[${COMP_WORDS[i]}]-} ]]; then awaiting=${COMP_WORDS[i]}; fi ;;
      :*.cpp | :*.cc | :*.cxx | :*.[coa]) ;; # these may come before the program
      *) operands=$((operands + 1)) ;;
    esac
  done

  # An argument that may be left out is awaited only after its sign.
  if [[ $word == = && -n ${meaning[${COMP_WORDS[COMP_CWORD - 1]}]-} ]]; then
    awaiting=${COMP_WORDS[COMP_CWORD - 1]}
  fi

  if ((${#commands[@]} > 0)) && [[ $word != -* ]]; then
    _zinc_offer "${commands[@]}"
  elif ((operands > 0)) && [[ $usage == *"[ARG"* ]]; then
    _zinc_files "*"
  elif [[ -n $awaiting ]]; then
    word=${word#=}
    _zinc_argument "$awaiting"
  elif [[ $word == -* ]]; then
    _zinc_offer "${flags[@]}"
    if [[ ${COMPREPLY[*]} == *= ]]; then compopt -o nospace 2>/dev/null || true; fi
  elif ((operands == 0 && ${#names_first[@]} > 0)); then
    _zinc_offer "${names_first[@]}"
  else
    _zinc_operand
  fi
  return 0
}

complete -F _zinc zinc zinclex zincyacc zincrun
