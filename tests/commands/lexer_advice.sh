#!/usr/bin/env bash
# The warnings of zinc lex are true, and are silent on whole lexers.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
sources=$ROOT/zinc-src
zinc run -I "$sources/support" -I "$sources/driver" -I "$sources/lexgen" -I "$ROOT/build/generated" \
  "$ROOT/tests/commands/lexing/advice_property.ml"

for spec in "$sources/compiler/syntax/lexer.mll" "$ROOT"/examples/*/*.mll \
  "$ROOT"/tests/portable_lexers/{c_tokens,json,nested_comments}.mll; do
  zinc lex --werror "$spec" -o quiet.ml
done

put partial.mll "rule token = parse 'a' { () }"
fails 1 'error: no clause of rule' zinc lex --werror partial.mll
[[ ! -e partial.ml ]]
