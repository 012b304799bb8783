#!/usr/bin/env bash
# Every dispatch strategy runs the bootstrap to the same bytes. The long run tries each without
# fusion too, and the quick one only the default. The quick one lets `copy` stand for `subroutine`.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

known=$(engines_here)
for name in threaded switch call token tailcall; do [[ " $known " == *" $name "* ]]; done

stages=$ROOT/build
folders=()
while IFS= read -r folder; do folders+=(-I "$folder"); done < <(
  cd "$ROOT" && find zinc-src -mindepth 1 -type d ! -name stdlib
)
compile() { "${@:3}" --library zinc-src/stdlib "${folders[@]}" -I build/generated -I . \
  "zinc-src/cli/$1.ml" -o "$2"; }

# Stage 1 or 2 rebuilds the three files. The relative paths are those that the build gives, since
# they appear in line directives and line tables.
ln -s "$ROOT/zinc-src" zinc-src
for name in $known; do
  is_long || [[ $name != subroutine ]] || continue
  for fusion in --dispatch="$name" --no-fuse; do
    is_long || [[ $fusion != --no-fuse || $name == threaded ]] || continue
    mkdir -p -- "$name/$fusion" && cd "$name/$fusion"
    ln -s "$ROOT/zinc-src" "$stages" .
    run=(env ZINC_DISPATCH="$name" zincrun "$fusion")
    compile zinclex zinclex "${run[@]}" "$stages/stage2/zincc"
    "${run[@]}" zinclex --target zinc ../../zinc-src/compiler/syntax/lexer.mll -o lexer.ml
    compiler=$([[ $fusion == --no-fuse ]] && echo stage2 || echo stage1)
    compile zincc zincc "${run[@]}" "$stages/$compiler/zincc"
    for file in zinclex lexer.ml zincc; do cmp "$file" "$stages/stage3/$file"; done
    cd ../..
  done
done
