#!/usr/bin/env bash
# libfuzzer.sh TARGET SECONDS
# Runs the fuzzer `image`, `value` or `seed` in the working folder, which keeps its corpus.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
zinc=$root/build/bin/zinc

mkdir -p corpus
case $1 in
  image)
    for source in "$root"/tests/{conformance/run,commands/backtraces}/*.ml; do
      "$zinc" build --bytecode "$source" -o whole 2>/dev/null
      # Without the #! line, and only if it is small.
      if (($(wc -c <whole) < 4096)); then tail -n +2 whole >"corpus/${source##*/}"; fi
    done
    ;;
  value) env -C corpus "$zinc" run "$root/tests/fuzz/values.ml" ;;
  seed)
    ln -sfn "$root/zinc-src/stdlib" library
    cp "$root"/tests/seed/{,reject/}*.ml corpus
    ;;
esac

exec "$root/build/fuzz/$1" -max_total_time="$2" -max_len=4096 -timeout=10 -print_final_stats=1 corpus
