#!/usr/bin/env bash
# From a file:// clone to installations that outlive it. This is the suite's one build from nothing,
# so it also compares digests across folders, and follows the manual's recipes for a language
# feature, a primitive and a dispatch strategy.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/pages.bash
source "$ROOT/tests/commands/pages.bash"
# shellcheck source=tests/commands/installed.bash
source "$ROOT/tests/commands/installed.bash"

scratch=$PWD
PATH=${PATH#"$ROOT/build/bin:"}
unset DESTDIR DEBEMAIL "${!GIT_@}"
export GIT_CONFIG_GLOBAL=/dev/null

# The origin holds the working files, so that changes count before they are committed.
git init -q --bare origin
snapshot=(git -C "$ROOT" --git-dir="$scratch/origin" --work-tree=.)
"${snapshot[@]}" add --all
"${snapshot[@]}" -c user.name=test -c user.email= commit -q -m "The working files"
git clone -q "file://$scratch/origin" "the source"
cd "the source"

build() { ninja -j "$(nproc)" "$@" >"$scratch/log" 2>&1 || ! tail -n 40 "$scratch/log" >&2; }
PREFIX="/opt/zinc" DESTDIR="$scratch/staged" build install package

diff "$ROOT/build/fixpoint" build/fixpoint
diff -r --exclude=runtime "$ROOT/build/lib" build/lib
prints "" git status --porcelain
mv build/package "$scratch"
build package
diff -r build/package "$scratch/package"

diffs_of BOOTSTRAP.md | git apply
strategies=runtime/engine/strategies
awk '/^ +```/ { inside = /cpp/; next } inside' docs/internals/laboratory.md \
  >$strategies/unrolled.cpp
echo 'ZINC_STRATEGY(unrolled)' >>$strategies/list.def
build
says "fixpoint reached" cat build/fixpoint
mkdir recipes
(
  cd recipes
  PATH="$scratch/the source/build/bin:$PATH" run_page ../BOOTSTRAP.md
  ((examples == 2))
  prints 5 env ZINC_DISPATCH=unrolled ../build/bin/zinc run side.ml
)

cd "$scratch"
rm -rf "the source" origin

try_installations staged/opt/zinc package
