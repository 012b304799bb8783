#!/usr/bin/env bash
# Native code has other instructions for floats on a processor without AVX-512, which the C library
# can be told to hide.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

has_native || exit 0
program=$ROOT/tests/programs/codegen/float_places
export GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX512VL
zinc build --bytecode "$program.ml" -o image
zincrun --dispatch=native image | diff "$program.out" -
ZINC_GC_STRESS=1 "$ROOT/build/checked/zincrun" --dispatch=native image | diff "$program.out" -
