#!/usr/bin/env bash
# The machines: the figures of docs/internals/machines.md, the language, traces, and large runs.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

strict=(krivine-marks cam secd fam zam zam-list zam-vector)
examples=$ROOT/examples/machines

# figures PROGRAM RESULT WORDS...: for each strict machine. Krivine's is stopped early.
figures() {
  zinc machine all "$examples/$1.ml" --max-steps 9000000 2>/dev/null | sed -n 3,9p >table
  prints "${*:3}" xargs <<<"$(awk '{ print $4 }' table)"
  prints "$2" sort -u <<<"$(awk '{ print $5 }' table)"
}
figures fib 196418 785674 785674 785674 2 785674 4 4
figures tak 7 381658 636094 636094 445265 381658 4 4
figures sum 50005000 60012 60012 60012 20004 60012 20008 20009
figures map '[1256;' 1030108 1030088 1030088 4030 1030086 4062 4081
figures double 65537 262298 262264 262264 42 262260 82 80

{ echo 'let rec map f = function [] -> [] | a :: l -> f a :: map f l in'
  tail -n 5 "$examples/map.ml"; } >plain_map.ml
examples=. figures plain_map '[1256;' 1034104 1034086 1034086 7031 1032082 4056 4078

# The production machine's row.
production() {
  zinc build --bytecode "${@:2}" -o image 2>/dev/null
  prints "words allocated in the nursery: $1" grep nursery <<<"$(zincrun --gc-stats image 2>&1)"
}
production 0 "$examples/fib.ml"
production 0 "$examples/tak.ml"
production 30000 "$examples/sum.ml"
sed 's/quad = double double/quad f = double double f/' "$examples/map.ml" >typed_map.ml
production 6000 typed_map.ml
production 6043 -O0 typed_map.ml

# gives RESULT EXPRESSION: on all nine machines.
gives() {
  put e.ml "$2"
  zinc machine all e.ml | tail -n +2 | cut -c52- >results
  prints "9 $1" sed 's/^ *//' <<<"$(uniq -c results)"
}
gives -7 '- (3 + 4);;'
gives '<fun>' '(fun x y -> x) 1'
gives 5 '(fun x -> x) (fun y -> y + 1) 4'
gives '[[1; 2]; []; [<fun>]]' '[[1; 2]; []; [succ]]'
gives 12 'let twice f x = f (f x) in twice (prefix * 2) (twice pred 5)'
gives 9 'let succ n = n * n and prefix + a b = a in succ 3 + 1'
gives 21 'let x = 1 in let x = 2 and y = x in 10 * x + y'
gives true 'let rec even = function 0 -> true | n -> odd (pred n)
            and odd = function 0 -> false | n -> even (n - 1) in odd 7 && not (even 7)'
gives '[4; 6]' 'let rec zip = fun [] _ -> [] | _ [] -> [] | (a :: L) (b :: M) -> a + b :: zip L M in
                zip [1; 2] [3; 4; 5]'
gives '[2; 3]' 'match [1; 2; 3] with [_] | [] -> [] | x :: _ when x > 1 -> []
                | _ :: (2 :: _ as l) -> l'
gives '[2; 3]' 'let one = 1;; let rec add x = x + one;; map add [1; 2]'
gives 4 'let map f x = f x in map succ 3'
gives 3 'let [a; b] = [1; 2] in (a + b : int)'
gives true '[1; 2] < [1; 3] & [] = tl [0] || 1 / 0 = 0'
gives 6 '(let a = 1 in let f x = x + a in f) 2 |> (fun n -> max n 6)'

put e.ml 'let rec loop x = loop x in (fun x -> 1) (loop 0)'
says "result: 1" zinc machine krivine e.ml
says "result: 1" zinc machine cam-lazy e.ml

put e.ml '(fun x y -> x - y) 5 3'
prints $'result: 2\nsteps: 13\nclosures: 1\nheap words: 6' zinc machine zam e.ml
zinc machine all e.ml --trace | diff "$ROOT/tests/commands/machines/subtract.trace" -

# A long trace has a row for each step, and its columns stay in place however large the state.
put e.ml 'let rec up n = if n = 0 then [] else n * 1000003 :: up (n - 1) in up 300'
for machine in "${strict[@]}"; do
  zinc machine "$machine" e.ml --trace >trace
  sed -n '/^ *step  /,/^$/p' trace | grep . >rows
  says "steps: $(($(wc -l <rows) - 1))" tail -n 3 trace
  awk 'NR == 1 { match($0, /(return stack|dump|stack)$/); column = RSTART }
       length > 155 || substr($0, column - 2, 3) !~ /^  [^ ]/ { exit 1 }' rows
done

depth=$(sized 20000 200000)
put deep.ml "let rec up n = if n = 0 then [] else n :: up (n - 1) in up $depth"
put nested.ml 'let rec wrap n = if n = 0 then [] else [wrap (n - 1)] in wrap 100000'
put long.ml "hd [$(seq -s ';' 50000)]"
for machine in "${strict[@]}"; do
  prints "result: [$(seq -s '; ' "$depth" -1 1)]" sed -n 1p <<<"$(zinc machine "$machine" deep.ml)"
done
prints 200011 wc -c <<<"$(zinc machine zam nested.ml | sed -n 1p)"
prints 1 sort -u <<<"$(zinc machine all long.ml | awk 'NR > 1 { print $5 }')"
