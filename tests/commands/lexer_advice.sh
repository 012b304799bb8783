#!/usr/bin/env bash
# The warnings of zinc lex are true, and are silent on whole lexers.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
sources=$ROOT/zinc-src
folders=(-I "$ROOT/build/generated")
while read -r folder; do folders+=(-I "$folder"); done < <(
  find "$sources"/{support,driver,hostcode,lexgen} -type d
)
zinc run "${folders[@]}" "$ROOT/tests/commands/lexing/advice_property.ml"

for spec in "$sources/compiler/syntax/lexer.mll" "$ROOT/examples/calculator/scanner.mll" \
  "$ROOT"/tests/portable_lexers/{c_tokens,json,nested_comments}.mll; do
  zinc lex --werror "$spec" -o quiet.ml
done

put partial.mll "rule token = parse 'a' { () }"
fails 1 'error: no clause of rule' zinc lex --werror partial.mll
[[ ! -e partial.ml ]]
