#!/usr/bin/env bash
# The primitives with which the debugger runs a program inside its own process.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cat >host.ml <<'END'
#open "unix";;

value supervise : string vect -> (unit -> unit) -> int = 2 "supervise"
and divert_interrupts : (unit -> unit) option -> unit = 1 "divert_interrupts"
and hold_interrupts : bool -> unit = 1 "hold_interrupts"
and exchange_input : in_channel -> unit = 1 "exchange_input"
and exchange_output : out_channel -> unit = 1 "exchange_output"
and ends_line : out_channel -> bool = 1 "ends_line"
and command_line : unit -> string vect = 1 "command_line"
and set_last_words : (unit -> unit) -> unit = 1 "set_last_words";;

let expect what holds = if not holds then (prerr_endline ("wrong: " ^ what); flush std_err);;
let run program = supervise [|"guest"; "a"|] program;;
let ends what status program = expect what (run program = status);;
let outcome action = try action (); Exit with e -> e;;
let fails action = outcome action <> Exit;;
let signal_self which = kill (getpid ()) which;;
let first_line name =
  let file = open_in name in let line = input_line file in close_in file; line;;
let read_text descriptor =
  let room = make_string 80 ` ` in sub_string room 0 (read descriptor room 0 80);;

(* Endings *)
ends "return" 0 (fun () -> expect "arguments" (command_line () = [|"guest"; "a"|]));;
expect "own arguments" (command_line () = sys.command_line);;
ends "exit" 7 (fun () -> try exit 7 with _ -> expect "no handler" false);;
ends "exit in a handler" 8 (fun () ->
  signal SIGUSR1 (Signal_handle (fun () -> exit 8));
  signal_self SIGUSR1);;
expect "raise"
  (outcome (fun () ->
     ends "no status" (-1) (fun () -> set_last_words gc.full_major; failwith (string_of_int 12)))
   = Failure "12");;

(* Every frame holds a young block, and collections leave their watermarks in the stack. *)
let rec descend n bottom =
  if n = 0 then (gc.minor (); bottom (); 0)
  else let cell = ref n in let below = descend (n - 1) bottom in contents cell + below
and contents cell = if !cell = 1 then gc.minor (); !cell;;
let sums n bottom = expect "frames" (descend n bottom = n * (n + 1) / 2);;
let rec endless n = 1 + endless (n + 1);;
[100; 65536; int_of_string sys.command_line.(1)] |> do_list (fun depth ->
  expect "outer trap" (Not_found = outcome (fun () ->
    sums 200 (fun () ->
      ends "deep exit" 3 (fun () -> try sums depth (fun () -> exit 3) with _ -> ());
      sums depth gc.full_major;
      ends "deep return" 0 (fun () -> sums depth gc.full_major));
    raise Not_found)));;
if sys.command_line.(2) = "overflow" then begin
  let overflow () = print_int (endless 0) in
  ends "overflow caught" 4 (fun () -> try overflow () with Out_of_memory -> exit 4);
  expect "overflow" (outcome (fun () -> ends "no status" (-1) overflow) = Out_of_memory)
end;;

(* What a process's end would do *)
let kept = open_out "kept" and left_open = ref std_out and raw = ref stdin;;
let folder = getcwd () and mask = umask 0o022 and own_signals = ref 0;;
signal SIGUSR1 (Signal_handle (fun () -> incr own_signals));;
ends "leaving a mess" 1 (fun () ->
  left_open := open_out "left";
  output_string !left_open "written";
  set_last_words (fun () -> output_string !left_open " last"; exit 9);
  output_string kept "flushed";
  raw := open "left" [O_RDONLY] 0;
  signal SIGUSR1 Signal_ignore;
  signal SIGTERM Signal_ignore;
  expect "no alarm" (alarm 100 = 0 && umask 0o077 = 0o022);
  chdir "/";
  close_in std_in; close_out std_out; close_out std_err; close_out (open_descriptor_out 1);
  exit 1);;
expect "flushed" (first_line "left" = "written last" && first_line "kept" = "flushed");;
expect "closed" (fails (fun () -> output_string !left_open "x") && fails (fun () -> close !raw));;
expect "restored" (getcwd () = folder && alarm 0 = 0 && umask mask = 0o022);;
signal_self SIGUSR1;;
expect "own handler" (!own_signals = 1);;
close_out kept;;
ends "lost output" 2 (fun () -> output_string (open_out "/dev/full") "x");;
ends "picture" 0 (fun () -> graphics.open_graph " 8x8");;
expect "picture closed" (fails graphics.clear_graph);;

(* Children *)
let child_gives what status child =
  ends what 0 (fun () ->
    match fork () with 0 -> child () | _ -> expect what (snd (wait ()) = status));;
child_gives "child's exit" (WEXITED 5) (fun () -> exit 5);;
child_gives "child's return" (WEXITED 0) (fun () -> ());;
child_gives "child's raise" (WEXITED 2) (fun () -> failwith "child");;
child_gives "SIGTERM" (WSIGNALED (15, false)) (fun () -> signal_self SIGTERM);;

(* Interrupts *)
let stops = ref 0 and command = ref (fun () -> ());;
let rec stop () =
  hold_interrupts true;
  divert_interrupts None;
  incr stops;
  !command ();
  divert_interrupts (Some stop);
  hold_interrupts false;;
let debugged what status expected_stops program =
  stops := 0;
  ends what status (fun () -> divert_interrupts (Some stop); program ());
  expect (what ^ ": stops") (!stops = expected_stops);;
let breaks () = outcome (fun () -> signal_self SIGINT) = sys.Break;;
command := (fun () -> hold_interrupts false; expect "Break" (breaks ()); hold_interrupts true);;
debugged "interrupts" 0 2 (fun () ->
  sys.catch_break false;
  signal SIGINT Signal_ignore;
  signal_self SIGINT;
  signal_self SIGINT;
  match fork () with
    0 -> signal_self SIGINT
  | _ -> expect "child's SIGINT" (snd (wait ()) = WSIGNALED (2, false)));;

(* A child interrupts the program soon, by which time that is most likely waiting. *)
let interrupt_soon () =
  let parent = getpid () in
  if fork () = 0 then begin
    let _ = select [] [] [] 0.05 in
    kill parent SIGINT;
    signal_self SIGKILL (* [exit] would flush its copies of the channels *)
  end;;
command := (fun () -> exit 6);;
debugged "killed in a loop" 6 1 (fun () -> interrupt_soon (); while true do () done);;
divert_interrupts None;;
expect "Break afterwards" (breaks ());;

(* Redirection. The program waits for a pipe, which is filled while it is stopped. *)
let (pipe_out, pipe_in) = pipe ();;
let redirected_in = in_channel_of_descr pipe_out and redirected_out = open_out "redirected";;
let exchange () = exchange_input redirected_in; exchange_output redirected_out;;
let feed text = expect "fed" (write pipe_in text 0 (string_length text) > 0);;
expect "first command" (read_line () = "one");;
command := (fun () ->
  exchange ();
  expect "own line" (ends_line std_out && not ends_line redirected_out);
  print_endline (read_line ());
  feed "ta\n";
  exchange ());;
feed "da";;
debugged "redirected" 0 2 (fun () ->
  exchange ();
  interrupt_soon ();
  print_string "got ";
  print_string (input_line std_in);
  interrupt_soon ();
  let _ = select [stdin] [] [] (-1.0) in
  print_string (" " ^ read_text stdin);
  flush std_out;
  expect "command" (sys.system_command "echo child" = 0));;
exchange ();;
close_out redirected_out;;

let file = open_out "lines";;
expect "empty" (ends_line file);;
["a"; "\n"; make_string 65536 `a`; make_string 65535 `a` ^ "\n"] |> do_list (fun text ->
  let expected = text.[string_length text - 1] = `\n` in
  output_string file text;
  expect "ends_line" (ends_line file = expected);
  flush file;
  expect "ends_line, flushed" (ends_line file = expected));;
print_endline "end";;
END
zinc build --bytecode host.ml -o host

# check DEPTH overflow|no COMMAND...
check() {
  rm -f picture.png
  printf 'one\ntwo\nthree\n' | ZINC_GRAPHICS=picture.png "${@:3}" host "$1" "$2" >out 2>errors
  prints $'two\nthree\nend' cat out
  prints $'got data ta\nchild' cat redirected
  prints 'Fatal error: output was lost: No space left on device
Uncaught exception: Failure "child"' cat errors
  [[ -s picture.png ]]
}

for engine in $(engines_here); do
  if is_long || [[ $engine == threaded || $engine == native ]]; then
    (ulimit -d 400000 && check 1000000 overflow zincrun --dispatch="$engine")
  else
    check 1000 no zincrun --dispatch="$engine"
  fi
done

# Images are added while the program runs.
put added.ml 'print_int (6 * 7); print_string (string_of_bool (is_interactive ())); exit 3;;'
says $'42false- : int = 3\n- : bool = true' zinc repl <<'END'
value supervise : string vect -> (unit -> unit) -> int = 2 "supervise"
and is_interactive : unit -> bool = 1 "is_interactive";;
supervise [||] (fun () -> include "added");;
is_interactive ();;
END
