(* Prints how many megabytes the heap holds, before and after the stack has overflowed. Then it
   recurses with the heap half full, and checks that nothing on either side was disturbed. *)
let megabyte () = make_string 1000000 'x';;
let capacity () =
  let kept = ref [] in
  (try while true do kept := megabyte () :: !kept done with Out_of_memory -> ());
  let count = list_length !kept in
  kept := []; count;;

let rec endless n = let cell = ref n in let below = endless (n + 1) in below + !cell;;
let overflow () = try endless 0 with Out_of_memory -> 0;;

(* What counts against `ulimit -d`, in kilobytes. *)
let mapped () =
  let status = open_in "/proc/self/status" in
  let rec find () =
    match str.split (str.regexp "[ \t]+") (input_line status) with
      ["VmData:"; size; _] -> close_in status; int_of_string size
    | _ -> find () in
  find ();;

(* The loader and the primitives need the memory too, long before a major collection. *)
let at_first = mapped () in
let _ = overflow () in
gc.minor ();
if mapped () > at_first + 12000 then failwith "the stack has kept what it borrowed";;

let before = capacity ();;
overflow ();;
let after = capacity ();;
let kept = init_vect (before / 2) (fun _ -> megabyte ());;
overflow ();;
do_vect (fun text -> if text <> megabyte () then failwith "the stack has overrun the heap") kept;;
printf.printf "%d %d\n" before after;;
