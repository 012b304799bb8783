#!/usr/bin/env bash
# The command line of --via-c: what it writes, what it links, and what it refuses.
# shellcheck disable=SC2016 # the messages hold backquotes
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
mkdir 'scratch folder'
export TMPDIR="$PWD/scratch folder"

put sum.ml 'let rec total n = if n = 0 then 0 else n + total (n - 1);; print_int (total 100);;'
put sum earlier

fails 2 'choose from: switch, plain, pushy, warped' zinc build --via-c=monster sum.ml
fails 2 'choose one' zinc build --via-c --bytecode sum.ml
fails 2 'needs `--via-c`' zinc build --emit-c sum.c sum.ml
fails 1 'cannot find the C compiler `no-such-cc`' env CC=no-such-cc zinc build --via-c sum.ml
fails 1 "cannot compile the program's C" env CC=false zinc build --via-c --emit-c sum.c sum.ml
fails 1 'would change the results' env CFLAGS=-ffast-math zinc build --via-c sum.ml
if gcc -E - <<<$'#if __has_attribute(musttail)\n#error\n#endif' &>/dev/null; then
  # The laboratory looks for the first of these.
  for words in 'error: `--via-c=warped` is unsound' 'so the C stack would grow'; do
    fails 1 "$words" env CC=gcc CFLAGS=-O0 zinc build --via-c=warped sum.ml
  done
fi
CC=clang CFLAGS=-O0 zinc build --via-c=warped sum.ml -o promised
prints 5050 ./promised
put loads.ml 'value load : string -> unit -> unit = 1 "load_image";; load "" ();;'
fails 1 'loads code as it runs' zinc build --via-c loads.ml
put lacks.ml 'value f : int -> int = 1 "no_such_primitive";; print_int (f 0);;'
fails 1 'there is no primitive "no_such_primitive"' zinc build --via-c lacks.ml
prints earlier cat sum
[[ ! -e sum.c ]]

# The default scheme, and a text that is one C file with the functions' names.
zinc build --via-c --emit-c sum.c sum.ml
prints 5050 ./sum
holds sum.c '#include <zinc/via_c/switch.h>'
holds sum.c 'BEGIN(sum_total, '
for scheme in switch plain pushy warped; do
  sed "s/switch\.h/$scheme.h/" sum.c |
    clang -x c -fsyntax-only -Wall -Wextra -Werror -I "$ROOT/build/include" -
done
fails 2 'has no profiler' env ZINC_PROFILE=1 ./sum
strip sum
prints 5050 env ZINC_DISPATCH=threaded ./sum

# Two conformance programs, of which one is in RML.
cases=$ROOT/tests/conformance
rules=("$cases"/rml/thesis/*.rml)
for case in "$cases/run/exceptions.ml" "${rules[0]}"; do
  CFLAGS=-O0 zinc build --via-c --rml1 "$case" -o sample 2>/dev/null
  ./sample | diff "${case%.*}.out" -
done

# A library that the lean runtime lacks, and a primitive of one's own, by `zinc link`.
if is_long; then
  put twice.cpp '#include <zinc/primitive.hpp>
    int twice(int n) { if (n < 0) throw 0; return 2 * n; }
    ZINC_PRIMITIVE(twice);'
  put own.ml 'value twice : int -> int = 1 "twice";; print_int (twice 21);
    try print_int (twice (-1))
    with Failure _ -> print_string (if unix.getpid () > 0 then "!" else "");;'
  zinc compile own.ml
  zinc link --via-c=plain --strip own.zo twice.cpp -o own
  prints '42!' ./own
fi

prints '' ls -A "$TMPDIR"
