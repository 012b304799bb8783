#!/usr/bin/env bash
# The parts of `unix` that need signals, an environment or a toplevel around them.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
checked=$ROOT/build/checked/zincrun

zinc build --bytecode "$ROOT/tests/commands/unix/handlers.ml" -o handlers
zinc build --bytecode -O0 "$ROOT/tests/commands/unix/handlers.ml" -o plain
strategies=$(engines_here)
for strategy in $strategies; do
  prints 'done' zincrun --dispatch="$strategy" handlers
  if is_long || [[ $strategy == threaded || $strategy == native ]]; then
    prints 'done' zincrun --dispatch="$strategy" --no-fuse plain
  fi
done
prints 'done' env ZINC_GC_STRESS=1 "$checked" handlers
if has_native; then prints 'done' env ZINC_GC_STRESS=1 "$checked" --dispatch=native handlers; fi

# A frame too wide for one word of liveness, and a handler's exception that nothing catches.
{
  echo '#open "unix";; let turns = ref 0;;
    signal SIGUSR1 (Signal_handle (fun () -> gc.full_major (); incr turns));;
    let wide () ='
  for i in {1..100}; do echo "let v$i = string_of_int $i in"; done
  # shellcheck disable=SC2016 # the program's shell expands it
  echo 'let _ = system "(sleep 0.05; kill -USR1 $PPID) &" in while !turns = 0 do () done;'
  echo "print_string (concat [$(printf 'v%d; ' {1..99}) v100]);;"
  echo 'wide ();; signal SIGUSR1 (Signal_handle (fun () -> failwith "late"));;
    kill (getpid ()) SIGUSR1;;'
} >wide.ml
zinc build --bytecode wide.ml -o wide
for strategy in $strategies; do
  if zincrun --dispatch="$strategy" wide >text 2>errors; then false; fi
  prints "$(printf %d {1..100})" cat text
  holds errors 'Uncaught exception: Failure "late"'
done

put zone.ml '#open "unix";; let t = localtime 1000000000;;
  printf.printf "%d %d %b" t.tm_mday t.tm_hour t.tm_isdst;;'
prints '8 21 true' env TZ=EST5EDT,M3.2.0,M11.1.0 zinc run zone.ml

put report.ml 'unix.handle_unix_error unix.rmdir "none";;'
fails 2 'report.ml: "rmdir" failed on "none": No such file or directory' zinc run report.ml

# A program that ignores SIGPIPE hears of a closed standard output.
put broken.ml '#open "unix";; signal SIGPIPE Signal_ignore;;
  let saved = dup stdout and reading, writing = pipe ();; close reading; dup2 writing stdout;;
  try print_endline "late"; flush std_out
  with sys.Sys_error why -> dup2 saved stdout; print_string why;;'
prints $'late\nBroken pipe' zinc run broken.ml

# Ctrl-C ends every wait. At the toplevel, a handler's exception ends only its phrase.
# shellcheck disable=SC2016 # the program's shell expands it
put session '#open "unix";; sys.catch_break true;;
let soon name = let _ = system ("(sleep 0.1; kill -" ^ name ^ " $PPID) &") in ();;
let silent, _ = pipe ();;
let broken f = try soon "INT"; f (); "no" with sys.Break -> "broken";;
map broken
  [pause; (fun () -> sleep 1000); (fun () -> let _ = select [silent] [] [] 1000.0 in ());
   (fun () -> let _ = read silent (create_string 1) 0 1 in ())];;
signal SIGUSR1 (Signal_handle (fun () -> failwith "handler"));;
soon "USR1"; while true do () done;;
"goes on";;'
zinc repl <session >replies 2>&1 || true
holds replies '["broken"; "broken"; "broken"; "broken"]'
holds replies 'Failure "handler"'
holds replies '"goes on"'

# On a terminal too; and a signal that comes at the prompt costs nothing that was typed.
# shellcheck source=tests/commands/terminal.bash
source "$ROOT/tests/commands/terminal.bash"
begin
press 'print_endline ("as" ^ "leep"); flush std_out; unix.sleep 1000;;\r'
await asleep
answers '\003' Interrupted
answers 'let n = ref 0;;\r' 'ref 0'
answers 'unix.signal unix.SIGUSR1 (unix.Signal_handle (fun () -> incr n));;\r' '= ()'
press 'unix.getpid ();;\r'
await 'int = '
await '# '
process=$(grep -oE '^[0-9]+' <<<"$seen")
press '!n +'
await '!n +'
kill -USR1 "$process"
answers ' 41;;\r' '= 42'
leave
