#!/usr/bin/env bash
# The example that wraps a C library.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
example=$ROOT/examples/zlib

CXXFLAGS=$(sized -O0 -O2) zinc run "$example"/{main.ml,binding.cpp} -lz | diff - "$example/main.out"
