#!/usr/bin/env bash
# The manual: its examples print what it shows, its links lead somewhere, and it misses nothing.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/pages.bash
source "$ROOT/tests/commands/pages.bash"

# tests/long/from_clone.sh follows BOOTSTRAP.md, whose examples change the compiler. Here it is
# enough that the changes apply.
diffs_of "$ROOT/BOOTSTRAP.md" | git -C "$ROOT" apply --check

pages=("$ROOT/README.md" "$ROOT"/docs/{,*/}*.md)
total=0
for page in "${pages[@]}"; do
  cd "$(mktemp -d page.XXXXXX)"
  cp -r "$ROOT/examples" .
  run_page "$page"
  total=$((total + examples))
  cd ..
done
prints "$total" grep -cE $'^\x60{3}(sh|console( timed)?|ocaml toplevel)$' <(cat "${pages[@]}")

check_links "${pages[@]}" "$ROOT/BOOTSTRAP.md" "$ROOT"/{build/docs,bench/programs,bench/rml}/*.md

# The index lists every page.
for page in "$ROOT"/docs/{,*/}*.md; do
  page=${page#"$ROOT/docs/"}
  [[ $page == README.md ]] || holds "$ROOT/docs/README.md" "]($page)"
done

# The tutorial cannot build the kit again, but it shows the stages as this build reports them.
stages() { sed -En 's/^(stage [0-9] .* by) .*/\1/p; /^fixpoint reached$/p'; }
prints "$("$ROOT/boot/report" stages | stages)" stages <"$ROOT/docs/tutorial.md"

# Every command and flag of zinc is on the page of commands.
for command in $(zinc --help | awk '/^  [a-z]/ { print $1 }'); do
  holds "$ROOT/docs/commands.md" "\`zinc $command"
  for flag in $(zinc "$command" --help | awk '/^  -/ && $1 != "-h," { print $1 }'); do
    holds "$ROOT/docs/commands.md" "$flag"
  done
done

# The table of instructions has them all, under the opcodes that stored images use.
table=instructions.md
sed -n '/^## Instructions/,$p' "$ROOT/build/docs/bytecode.md" >$table
prints "$(grep -c ^ZINC_INSTRUCTION "$ROOT/runtime/bytecode/instructions.def")" \
  grep -cE "^\| [0-9]+ \| \`[A-Za-z]+\` \|" "$table"
grep -qxF "| 0 | \`Grab\` | Count, Count | Nothing | 0 | Nothing | opens a function of x \
arguments whose closure holds y values |" "$table"
grep -qxF "| 48 | \`Mul\` |  | Value | 1 | Value | a \\* b |" "$table"
grep -q '^## hashtbl' "$ROOT/build/docs/library.md"

# The checks themselves can fail.
put ./wrong.md $'# A title\n```console\n$ echo a\nb\n```\n[x](#a-title) [y](#none) [z](none.md)'
fails 1 "print something else" run_page ./wrong.md
fails 1 "link to #none is broken"$'\n'"./wrong.md: the link to none.md" check_links ./wrong.md
put ./wrong.md $'```console timed\n$ echo 1 in 0.5 s\n2 in 0.7 s\n```'
fails 1 $'< 2 in TIME s\n---\n> 1 in TIME s' run_page ./wrong.md
