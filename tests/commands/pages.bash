# Sourced after common.bash, by the scenarios that read the manual. docs/internals/testing.md says
# what each kind of fenced block means.

# run_page PAGE: saves its files in the working folder, runs its commands, and compares their output
# with what it shows. Sets `examples` to the number of blocks that ran.
# shellcheck disable=SC2034
run_page() {
  examples=$(awk '
    function open_block() {
      kind = substr($0, 4)
      timed = kind == "console timed"
      if (timed) kind = "console"
      if (kind == "sh" || kind == "console" || kind == "ocaml toplevel") count++
      # A session may show a command that fails, with its message.
      print (kind == "console" ? "set +e" : "set -e") >".commands"
      if (kind == "ocaml toplevel") print "zinc repl <<'\''END OF BLOCK'\''" >".commands"
      if (timed) print "{" >".commands"
      if ($2 ~ /^file=/) {
        print "cat >" substr($2, 6) " <<'\''END OF BLOCK'\''" >".commands"
        kind = "file"
      }
    }
    # What is typed after the prompt of the debugger is the input of the command before.
    function end_command() {
      if (typed != "") command = command " <<'\''END OF BLOCK'\''\n" typed "END OF BLOCK"
      if (command != "") print command >".commands"
      command = typed = ""
    }
    BEGIN { time = "[0-9]+[.,][0-9]+"; printf "" >".commands"; printf "" >".expected" }
    /^```/ && !inside { inside = 1; open_block(); next }
    /^```/ {
      end_command()
      if (kind == "file" || kind == "ocaml toplevel") print "END OF BLOCK" >".commands"
      if (timed) print "} >.timed 2>&1; sed -E \"s/" time "/TIME/g\" .timed" >".commands"
      inside = 0; earlier = kind; kind = ""
      next
    }
    kind == "file" || kind == "sh" { print >".commands"; next }
    kind == "console" && sub(/^\$ /, "") { end_command(); command = $0; next }
    kind == "console" && sub(/^\(zinc\) /, "") { typed = typed $0 "\n"; next }
    kind == "ocaml toplevel" && (in_phrase || sub(/^# ?/, "")) {
      print >".commands"
      in_phrase = $0 !~ /;;/
      next
    }
    kind == "console" || kind == "ocaml toplevel" || kind == "text" && earlier == "sh" {
      if (timed) gsub(time, "TIME")
      print >".expected"
    }
    END { print "exit 0" >".commands"; print count + 0 }
  ' "$1")
  bash .commands >.actual 2>&1 </dev/null || echo "(stopped with status $?)" >>.actual
  diff .expected .actual >&2 || ! echo "the examples of $1 print something else" >&2
}

diffs_of() { awk '/^```/ { inside = $0 == "```diff"; next } inside' "$1"; }

# The text of a page, without its fenced blocks and its code.
prose() {
  awk '/^ *```/ { inside = !inside; next } !inside' "$1" | sed "s/\`[^\`]*\`//g"
}

# The names by which links reach a page's headings.
anchors() {
  awk '/^ *```/ { inside = !inside } !inside && sub(/^#+ /, "") { print tolower($0) }' "$1" |
    sed 's/[^-a-z0-9_ ]//g; s/ /-/g'
}

# check_links PAGE...: every relative link leads to a file, and to a heading if it names one.
check_links() {
  local page link file broken=0
  local -A headings=()
  for page in "$@"; do
    while IFS= read -r link; do
      if [[ $link == http*://* ]]; then continue; fi
      file=${page%/*}/${link%%#*}
      if [[ $link == "#"* ]]; then file=$page; fi
      if [[ -e $file && $link == *"#"* && -z ${headings[$file]-} ]]; then
        headings[$file]=$'\n'$(anchors "$file")$'\n'
      fi
      if [[ ! -e $file || $link == *"#"* && ${headings[$file]} != *$'\n'"${link#*#}"$'\n'* ]]; then
        echo "$page: the link to $link is broken" >&2
        broken=1
      fi
    done < <(prose "$page" | { grep -o '\]([^)]*)' || true; } | sed 's/^..//; s/.$//')
  done
  return $broken
}
