#!/usr/bin/env bash
# zinc run --profile. Each program does one thing for a fixed time, and the margins are wide.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
cp "$ROOT/tests/commands/profiling/work.ml" .

# share own|total ROW LEAST [MOST], of the file `report`. A row that is not shown has no share.
share() {
  awk -v column="$1" -v row="$2" -v least="$3" -v most="${4-100}" '
    substr($0, 18) == row { found = (column == "own" ? $1 : $2) + 0; exit }
    END { exit !(found >= least && found <= most) }' report ||
    ! { echo "the $1 share of '$2' is not within ${*:3}" && cat report; } >&2
}

# Each table is in order, and its own shares make up the whole.
adds_up() {
  awk 'function close_table() { if (sum < 95 || sum > 105) bad = 1 }
       $1 == "own" { if (tables++) close_table(); sum = 0; last = 100 }
       tables && $1 ~ /%$/ { sum += $1; if ($2 != "..." && $1 + 0 > last) bad = 1; last = $1 + 0 }
       END { close_table(); exit bad || tables != 2 }' report
}

profile() {
  zinc run --profile --dispatch="$engine" "$@" 2>report
  holds report "Profile on $engine code: "
  adds_up
}

put words.mll 'rule token = parse
    ['"'a'-'z'"']+ { token lexbuf }
  | '"' '"' { let rec fib n = if n < 2 then 1 else fib (n - 1) + fib (n - 2) in fib 25 }
{ while sys.time () < 0.25 do let _ = token (lexing.create_lexer_string "a b") in () done;; }'

put count.rml 'module Main:
  relation main: string list => ()
end
relation fib: int => int =
  rule int_lt(n, 2) => true  ---  fib n => 1
  rule int_sub(n, 1) => a & fib a => x & int_sub(n, 2) => b & fib b => y & int_add(x, y) => z
       ---  fib n => z
end
relation main =
  rule fib 37 => _  ---  main _
end'

for engine in "${engines[@]}"; do
  # Callers are found through a deep stack, and a recursion counts once.
  profile work.ml deep
  share own work.fib 50
  share own "work.ml:6 in work.fib" 50
  share total work.descend 50
  share total "work.ml:38 in work.<init>" 50

  profile work.ml inlined arithmetic
  share own "work.ml:9 in work.mix" 15 85
  share total "work.ml:11 in work.inlined" 15 85
  share own "work.ml:24 in work.arithmetic" 15 85

  profile work.ml primitive collector
  share own "[primitive list_length]" 15 85
  share total "work.ml:14 in work.primitive" 15 85
  share own "[major collection]" 15 85
  share total work.for_a_while 70

  # The program's output, status and backtrace are its own.
  run=(zinc run --profile --dispatch="$engine" work.ml)
  status=0
  "${run[@]}" calls exit >output 2>report || status=$?
  [[ $status == 7 && $(<output) == out ]]
  share own work.fib 50
  fails 2 $'at work.ml:38 in work.<init>\nProfile on' "${run[@]}" calls wrong

  profile words.mll
  share own "words.mll:3 in words.token.fib" 50
  profile count.rml
  share total count.fib 50
done

put empty.ml ''
says "Profile on" zinc run --profile empty.ml
prints "" bash -c 'zinc run work.ml 2>&1'

# An executable is profiled through the environment, but the programs that it starts are not.
zinc build work.ml
ZINC_PROFILE=1 ./work calls 2>report
share own work.fib 50
put parent.ml 'if unix.fork () = 0 then exit 0;;
let _ = unix.wait () in let _ = sys.system_command "./work" in ();;'
zinc run --profile parent.ml 2>report
prints 1 grep -c "Profile on" report

# The timer does not follow the process into another program.
put replaced.ml 'unix.execv "./work" [|"work"; "calls"|];;'
prints "" bash -c 'zinc run --profile replaced.ml 2>&1'

# Without names there are still the parts.
zinc build --strip work.ml
ZINC_PROFILE=1 ./work calls collector 2>report
share own "[unknown]" 15 85
share own "[major collection]" 15 85
