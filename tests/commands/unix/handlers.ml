(* Handlers interrupt computing and waiting, collect garbage, and leave what they interrupted
   whole. Prints the name of each fact that does not hold. *)
#open "unix";;

let holds name fact = if not fact then print_endline name;;
let drop _ = ();;
exception Stop of string;;

(* Another process sends the signal for as long as [f] runs. *)
let under_fire handler f =
  let parent = getpid () in
  signal SIGUSR1 (Signal_handle handler);
  flush std_out;
  match fork () with
  | 0 ->
      (try while getppid () = parent do kill parent SIGUSR1; drop (select [] [] [] 0.002) done
       with Unix_error (ESRCH, _, _) -> ());
      exit 0
  | child ->
      let result = try f () with Stop why -> why = "stop" in
      signal SIGUSR1 Signal_ignore;
      kill child SIGKILL;
      drop (waitpid [] child);
      result;;

let served = ref 0 and kept = ref [];;
let collect () =
  kept := [string_of_int !served];
  if !served mod 2 = 0 then gc.minor () else gc.full_major ();
  incr served;;
let survives name f = served := 0; holds name (under_fire collect f);;
let enough () = !served >= 8;;

let fresh n = [string_of_int n];;

survives "a loop that calls nothing" (fun () ->
  let a = fresh 1 and b = fresh 2 and x = ref 0.5 and turns = ref 0 in
  while !served < 8 do x := !x +. 1.0; incr turns done;
  a = ["1"] && b = ["2"] && !x = float_of_int !turns +. 0.5);;

let rec rotate a b c d e f g h i j k l =
  if !served >= 8 then [a; b; c; d; e; f; g; h; i; j; k; l] else (!next) b c d e f g h i j k l a
and next = ref (fun _ _ _ _ _ _ _ _ _ _ _ _ -> []);;
next := rotate;;
survives "many arguments" (fun () ->
  let f = fresh in
  let all = !next (f 1) (f 2) (f 3) (f 4) (f 5) (f 6) (f 7) (f 8) (f 9) (f 10) (f 11) (f 12) in
  it_list (fun sum x -> sum + int_of_string (hd x)) 0 all = 78);;

survives "deep calls, closures and traps" (fun () ->
  let own = fresh 3 in
  let rec down n =
    let mine = fresh n in
    if n = 0 then own = ["3"]
    else (try down (n - 1) && raise Exit with Exit -> true) && int_of_string (hd mine) = n in
  let rec again () = down 100 && (enough () || again ()) in
  again ());;

survives "the matcher" (fun () ->
  let r = str.regexp "\\(a*\\)*b" and text = make_string 50 'a' ^ "b" in
  let rec again () =
    str.string_match r text 0 && str.match_end () = 51 && (enough () || again ()) in
  again ());;

(* The other end of the pipe moves only once several signals have been served. *)
let long =
  concat (list_of_vect (init_vect 300 (fun i -> make_string 1000 (char_of_int (i mod 256)))));;
let with_slow_peer name peer f =
  let gate, opener = pipe () and reading, writing = pipe () in
  flush std_out;
  match fork () with
  | 0 ->
    exit (if peer (fun () -> drop (read gate (create_string 1) 0 1)) reading writing then 0 else 1)
  | child ->
      served := 0;
      let handler () = collect (); if !served = 8 then drop (write opener "x" 0 1) in
      holds name
        (under_fire handler (fun () -> f reading writing && snd (waitpid [] child) = WEXITED 0));;

let sends pause _ writing =
  let out = out_channel_of_descr writing in
  output out long 0 5000; flush out; pause (); output out long 5000 295000; close_out out; true;;
with_slow_peer "really_input" sends (fun reading _ ->
  let room = create_string 300000 in
  really_input (in_channel_of_descr reading) room 0 300000;
  room = long);;
with_slow_peer "output_string"
  (fun pause reading _ ->
     let room = create_string 600000 in
     pause (); really_input (in_channel_of_descr reading) room 0 600000; room = long ^ long)
  (fun _ writing ->
     let out = out_channel_of_descr writing in
     output_string out long; output_string out long; close_out out; true);;
with_slow_peer "read" (fun pause _ writing -> pause (); write writing "ab" 0 2 = 2)
  (fun reading _ -> let room = create_string 2 in read reading room 0 2 = 2 && room = "ab");;
with_slow_peer "waitpid" (fun pause _ _ -> pause (); true) (fun _ _ -> true);;

let silent, _ = pipe ();;
survives "select" (fun () ->
  try drop (select [silent] [] [] (-1.0)); false with Unix_error (e, _, _) -> e = EINTR && !served > 0);;
survives "sleep" (fun () -> sleep 1000; !served > 0);;
survives "pause" (fun () -> pause (); !served > 0);;

let armed = ref false;;
let stops name f =
  let handler () = if !armed then (armed := false; gc.minor (); raise (Stop ("st" ^ "op"))) in
  holds name (under_fire handler (fun () -> armed := true; f (); false));;
let rec forever n = forever (n + 1);;
stops "raise in a loop" (fun () -> while true do () done);;
stops "raise in a call" (fun () -> forever 0);;
stops "raise in input_line" (fun () -> drop (input_line (in_channel_of_descr silent)));;
stops "raise in sleep" (fun () -> sleep 1000);;

(* A handler is interrupted by another signal's, but not by its own. *)
let order = ref [] and note = ref 0;;
signal SIGUSR2 (Signal_handle (fun () -> order := "inner" :: !order; gc.full_major ()));;
signal SIGUSR1 (Signal_handle (fun () ->
  incr note;
  if !note = 1 then (kill (getpid ()) SIGUSR1; kill (getpid ()) SIGUSR2);
  order := "outer" :: !order));;
kill (getpid ()) SIGUSR1;;
holds "nesting" (!order = ["outer"; "outer"; "inner"]);;

holds "exit"
  (under_fire (fun () -> print_string "done"; signal SIGUSR1 Signal_ignore; exit 0) (fun () -> forever 0));;
