#!/usr/bin/env bash
# Help, version, and wrong command lines.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

says "zinc 0." zinc --version
for command in run build check compile link lex dump machine; do
  says "  $command " zinc --help
  says "zinc $command" zinc $command --help
  says "zinc $command" zinc help $command
  fails 2 "" zinc $command
  fails 2 "--frobnicate" zinc $command --frobnicate
done

put a.ml 'print_string "a";;'
fails 2 "Usage" zinc
fails 2 "did you mean \`build\`" zinc biuld a.ml
fails 2 "did you mean \`--version\`" zinc --verson
fails 2 "zinc run a.ml" zinc a.ml
fails 2 "did you mean \`--werror\`" zinc check --werorr a.ml
fails 2 "needs an argument" zinc build a.ml -o
fails 2 "takes no argument" zinc build a.ml --bytecode=yes
fails 2 "more than once" zinc build a.ml -o x -o y
fails 2 "\`b.ml\` follows" zinc check a.ml b.ml
fails 2 "-o FILE" zinc link a.zo
prints a.ml ls

put ./-x.ml 'print_string "x";;'
prints x zinc run -- -x.ml
