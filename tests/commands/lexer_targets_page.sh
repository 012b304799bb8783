#!/usr/bin/env bash
# The examples of docs/lexer-targets.md: its files are saved, its commands are run, and they print
# its blocks of text.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
awk '
  /^```/ {
    into = $2 ~ /^file=/ ? substr($2, 6) : $0 == "```sh" ? "commands" : $0 == "```text" ? "expected" : ""
    next
  }
  into != "" { print > into }
' "$ROOT/docs/lexer-targets.md"
prints 3 grep -c sample.txt commands
bash -e commands | diff - expected
