#!/usr/bin/env bash
# Programs that are compiled through C behave as on threaded code. The quick run tries each scheme
# on one program, and the rest on `switch`; tests/via_c/run gives a SCHEME to try everything on.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/backtraces.bash
source "$ROOT/tests/commands/backtraces.bash"
export TMPDIR=$PWD
scheme=${SCHEME-switch}
cp "$ROOT/tests/commands/via_c/control.ml" .

# In so little memory, a tail call that took any stack would exhaust it.
confined() (ulimit -s 512 && ulimit -d 120000 && "$@")

zinc build --bytecode control.ml -o image
floats=$(zincrun image floats)
levels=$(confined zincrun image endless)

# controls SCHEME CFLAGS
controls() {
  CFLAGS=$2 zinc build "--via-c=$1" control.ml
  prints '1 7 4567123 9 ' confined ./control tail
  prints '12345678 87654321' ./control arities
  prints '5 125000250000 ' confined ./control deep
  prints '1 1 ' ./control space
  prints "$floats" ./control floats
  prints '1 2 3 4 ' interrupted 4 ./control interrupts
  (($(confined ./control endless) >= levels - 100))
}

# Without musttail, `warped` needs the C compiler's optimiser.
for each in ${SCHEME-switch plain pushy warped}; do
  if [[ $each != warped || ${CC-} == clang ]]; then controls "$each" -O0; fi
  if [[ $each == warped || -v SCHEME ]]; then controls "$each" ''; fi
done

# That optimiser would take much of the quick run's time.
is_long || export CFLAGS=-O0

for name in $(sized cleanup 'calls faults handlers cleanup cycles arities'); do
  zinc build "--via-c=$scheme" "$name.ml" 2>/dev/null
  matches "$name" "./$name"
done

# A frame wider than the variables, with floats, handlers and a loop in its far part; a block and a
# closure too large for the nursery; and enough code for several modules and files.
{
  echo 'let id = ref (fun (s : string) -> s) and keep = ref (fun () -> "");; let wide n ='
  for i in {1..270}; do echo "let v$i = !id (string_of_int (n + $i)) in"; done
  echo "keep := (fun () -> concat [$(printf 'v%d; ' {1..270})]);"
  echo 'let x = ref 1e300 and all = ref [] in for i = 1 to 3 do'
  echo '  x := !x *. 2.0; all := (try failwith (!id v270) with Failure s -> (s, !x)) :: !all done;'
  echo "([|$(printf 'v%d; ' {1..270})|], !all);;"
  echo 'let (v, all) = wide 1000;; do_vect print_string v; print_string (!keep ());
    do_list (fun (s, x) -> print_string s; print_float x) all;;'
} >wide.ml
CPPFLAGS=-DZINC_GC_STRESS zinc build "--via-c=$scheme" wide.ml
prints "$(zinc run wide.ml)" ./wide

if is_long; then
  for stress in '' -DZINC_GC_STRESS; do
    CPPFLAGS=$stress zinc build "--via-c=$scheme" "$ROOT/tests/commands/unix/handlers.ml" -o signals
    prints 'done' ./signals
  done
  fails 2 'cycles.down (10000001 times)' ./cycles down 10000000
  fails 2 $'too deep.\n  at cycles.ml:14 in cycles.endless (' confined ./cycles endless 0
fi

says 'agree, from seed 1' "$ROOT/tests/random/run" --via-c "$scheme" 1 1
