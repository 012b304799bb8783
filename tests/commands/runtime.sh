#!/usr/bin/env bash
# zincrun's options and reports, and what only a whole process shows.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cat >calls.ml <<'END'
let add a b = a + b;;
let hidden = ref add;;
let total = ref 0;;
for i = 1 to 1000 do let partial = ref (!hidden i) in total := !(!(ref partial)) !total done;;
print_int !total;;
END
zinc build -O0 --bytecode calls.ml -o calls
[[ $(zincrun --profile calls 2>profile) == 500500 ]]
grep -Eq '^ +1000 .*too few arguments: Grab builds a closure' profile
grep -Eq '^ +0 .*too many arguments' profile
grep -Eq '^ +1000 .*  ResumeOne$' profile
grep -q 'The most frequent pairs' profile
zincrun --profile --no-fuse calls 2>unfused >/dev/null
dispatches() { sed -n 's/ instructions dispatched//p' "$1"; }
((2 * $(dispatches unfused) > 3 * $(dispatches profile)))

# Unfused, Mark and Push are not dispatched. A turn fetches (), a global and its field, applies
# that, fetches and returns the argument, and steps the loop.
turns() {
  echo "let f = ref (fun x -> x);; for i = 1 to $1 do !f () done;;" >turns.ml
  zinc build -O0 --bytecode turns.ml
  zincrun --profile --no-fuse turns 2>profile
  dispatches profile
}
(($(turns 2000) - $(turns 1000) == 7000))

# The seven handlers differ, so a buffer always misses the switch's branch and never a handler's.
# Copied code branches only to call and to return.
simulated() {
  turns "$2" >/dev/null
  awk -v name="$1" '$4 == name && NF == 4 { print $1, $2, $3 }' profile
}
in_1000_turns() {
  { simulated "$1" 2000 && simulated "$1" 1000; } | xargs |
    awk '{ print $1 - $4, $2 - $5, $3 - $6 }'
}
[[ $(in_1000_turns switch) == '7000 7000 0' && $(in_1000_turns threaded) == '7000 0 0' ]]
if zincrun --dispatch=copy turns; then [[ $(in_1000_turns copy) == '2000 0 0' ]]; fi
grep -q 'simulated predictors:' profile
read -r branches buffer history <<<"$(simulated switch 1000000)"
((branches / 1000 == 7000 && buffer / 1000 == 7000 && history < 1000))
grep -q 'simulated predictors, from a sample:' profile

# An instruction's time includes what it calls, and the collector's is apart.
cat >times.ml <<'END'
let rec upto n l = if n = 0 then l else upto (n - 1) (n :: l);;
let a = upto 1000000 [] and b = upto 1000000 [];;
for i = 1 to 100 do if compare a b <> 0 then exit 1 done;;
END
zinc build --bytecode times.ml
zincrun --times --no-fuse ./times 2>profile
grep -Eq '^[1-9][0-9]* samples of the running instruction' profile
grep -Eq '^ +[1-9][0-9.]{3,} +0\.0  Compare' profile
grep -Eq '^ +[0-9.]+ +[1-9][0-9.]*  Block2' profile

# Nor is the guard of a handler fused, where the exception may be passed on.
guarded() {
  echo "let f = ref (fun () -> failwith \"\");;
    try !f () with Failure _ when (let t = ref 0 in for j = 1 to 9999 do t := !t + j done; !t > 0)
      -> () $1;;" >guarded.ml
  zinc build --bytecode guarded.ml
  zincrun --profile --no-fuse guarded 2>profile
  dispatches profile
}
((10 * $(guarded '') > 9 * $(guarded '| _ -> ()')))

# It counts collections, so it cannot be one of the programs that run under stress.
for engine in "${engines[@]}"; do
  ZINC_DISPATCH=$engine zinc run "$ROOT/tests/commands/collector/settings.ml" |
    diff "$ROOT/tests/commands/collector/settings.out" -
done

# With gc.verbose, each collection is reported.
echo 'let c = gc.get () in c.gc.verbose <- true; gc.set c; gc.full_major ();;' >verbose.ml
zinc run verbose.ml 2>said
grep -Eq '^minor collection: [0-9]+ of [0-9]+ words survive' said
grep -Eq '^major collection: [0-9]+ of [0-9]+ words survive' said

# A deep stack that allocates, is unwound by a raise, and grows again.
cat >deep.ml <<'END'
let rec build n = if n = 0 then [] else let cell = [n] in let rest = build (n - 1) in cell :: rest;;
let rec abandon n = if n = 0 then raise Exit else let cell = ref n in abandon (n - 1) + !cell;;
let rec nested n =
  if n = 0 then it_list (fun sum cell -> sum + hd cell) 0 (build 3000000)
  else let kept = string_of_int n in
       let skipped = try abandon 200000 with Exit -> 0 in
       let rest = nested (n - 1) in
       rest + skipped + int_of_string kept;;
print_int (nested 40);;
let rec depth n = if n = 0 then 0 else 1 + depth (n - 1);;
print_string " "; print_int (depth 10000000);;
END
zinc build --bytecode deep.ml -o deep
for engine in "${engines[@]}"; do
  [[ $(zincrun --dispatch="$engine" --gc-stats deep 2>stats) == "4500001500820 10000000" ]]
  grep -Eq '^minor collections: [1-9][0-9]*, .* longest' stats
  grep -Eq '^major collections: [1-9]' stats
  grep -Eq '^words promoted: [1-9][0-9]{6}' stats
done

# Ctrl-C reaches a loop that neither calls nor allocates, and the program goes on.
cat >interrupted.ml <<'END'
sys.catch_break true;;
let rec spin n = spin (n + 1);;
let ready name = close_out (open_out name);;
try ready "ready1"; while true do () done with sys.Break -> print_string "loop ";;
try ready "ready2"; spin 0 with sys.Break -> print_string "call";;
END
zinc build --bytecode interrupted.ml -o interrupted
for engine in "${engines[@]}"; do
  prints "loop call" interrupted 2 zincrun --dispatch="$engine" interrupted
done

if has_native; then
  zincrun --dispatch=native --perf-map deep >/dev/null &
  wait $!
  mv "/tmp/perf-$!.map" map
  grep -Eq '^[0-9a-f]+ [0-9a-f]+ deep\.build$' map
fi

fails 2 'choose from: threaded' zincrun --dispatch=quick calls
fails 2 'give one at a time' zincrun --times --profile calls
fails 2 'no dispatches to count' zincrun --times --dispatch=native calls
fails 2 'unknown option --fast' zincrun --fast calls
fails 1 'missing: error: No such file' zincrun missing
head -c 60 calls >short
fails 1 'short: error: ' zincrun short
