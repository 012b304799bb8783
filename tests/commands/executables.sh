#!/usr/bin/env bash
# Self-contained executables survive what packagers do to them, and those of earlier releases open.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put p.ml 'print_int (6 * 7);;'

# on RUNTIME EXE
on() {
  zincrun "$ROOT/build/stage2/zincc" --library "$ROOT/zinc-src/stdlib" --runtime "$1" p.ml -o "$2"
}

holds_program() {
  prints 42 zincrun "$1"
  says 'Int 42' zinc dump "$1"
}

# survives EXE COMMAND...: the command rewrites `copy`, a copy of EXE, without a complaint.
survives() {
  cp "$1" copy
  "${@:2}" 2>complaints
  prints "" cat complaints
  fails 1 "" cmp -s "$1" copy
  holds_program copy
  if [[ $1 != foreign ]]; then prints 42 ./copy; fi
}

# survives_all EXE [PREFIX OF BINUTILS]
survives_all() {
  local strip=${2-}strip objcopy=${2-}objcopy
  readelf --all --wide "$1" 2>complaints >/dev/null
  prints "" cat complaints
  survives "$1" "$strip" copy
  survives "$1" install -s --strip-program="$strip" "$1" copy
  survives "$1" "$strip" --strip-unneeded -R .comment -R .note copy
  mv copy bare
  "$objcopy" --only-keep-debug "$1" symbols
  says ' T main' nm symbols
  survives "$1" "$objcopy" --add-gnu-debuglink=symbols bare copy
  if command -v llvm-strip >/dev/null; then
    survives "$1" llvm-strip copy
    survives "$1" llvm-strip --strip-sections copy
  fi
  if command -v eu-strip >/dev/null; then survives "$1" eu-strip -f symbols copy; fi
}

zinc build p.ml -o static
survives_all static
on "$ROOT/build/stage0/zincrun" dynamic
survives_all dynamic
on "$ROOT/build/checked/zincrun" checked
survives checked strip copy

# Any program of the other processor shows that its tools keep the image.
if command -v aarch64-linux-gnu-gcc >/dev/null; then
  put other.c 'char zeros[5000]; int main(void) { return zeros[4999]; }'
  for kind in -static -pie; do
    aarch64-linux-gnu-gcc $kind other.c -o other
    on other foreign
    survives_all foreign aarch64-linux-gnu-
  done
fi

# A stripped installation builds executables, the same each time, which may be stripped in turn.
mkdir -p tree/bin
install -s "$ROOT"/build/bin/{zinc,zincrun} tree/bin
cp -r "$ROOT/build/lib" tree
strip tree/lib/zinc/runtime/lean-zincrun
tree/bin/zinc build p.ml -o small
tree/bin/zinc build p.ml -o again
cmp small again
prints 42 ./small
survives small strip -R .comment copy

# Earlier releases put the image and its trailer at the end of the file.
zinc build --bytecode p.ml -o portable
tail -n +2 portable >image
size=$(wc -c <image)
for shift in {0..56..8}; do printf '%b' "\\x$(printf %x $((size >> shift & 255)))"; done >trailer
printf ZINCEXEC >>trailer
cat tree/bin/zincrun image trailer >earlier
chmod +x earlier
holds_program earlier
prints 42 ./earlier
# So does this one, for a runtime that is not ELF.
put script 'another format'
on script appended
holds_program appended

# Damage.
tail -c 20 earlier >short
fails 1 'the executable is truncated' zinc dump short
fails 1 'the executable is shorter' zincrun short
head -c 100000 static >short
fails 1 'the executable is truncated' zinc dump short
fails 1 'the executable is truncated' zincrun short
fails 1 'short: the executable is truncated' on short never
test ! -e never
fails 1 'not a ZINC' zincrun tree/bin/zincrun
