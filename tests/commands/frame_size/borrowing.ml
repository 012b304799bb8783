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

let before = capacity ();;
overflow ();;
let after = capacity ();;
let kept = init_vect (before / 2) (fun _ -> megabyte ());;
overflow ();;
do_vect (fun text -> if text <> megabyte () then failwith "the stack has overrun the heap") kept;;
printf.printf "%d %d\n" before after;;
