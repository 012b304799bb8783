(* Measures the heap and the stack, if STACK_WORDS gives the size of the stack. Each reading is a
   line of output. It is in the seed's subset. *)

let stack_words = try int_of_string (sys.getenv "STACK_WORDS") with Not_found -> 0;;

(* A load outweighs all the other data of a program, so that one too many shows. *)
type load = {serial : int; bulk : string};;
let load_words = 2048;;

let live_words () = gc.full_major (); (gc.stat ()).gc.live_words;;

(* How many calls fit on what is left of the stack. *)
let calls = ref 0;;
let rec sink a b c d e f g h = incr calls; 1 + sink a b c d e f g h;;
let room () = calls := 0; try sink 1 2 3 4 5 6 7 8 with Out_of_memory -> !calls;;

(* Only the last module is measured: there a program cannot free what it stored earlier. *)
let measuring = ref false and full_room = ref 0;;
let start () = if stack_words > 0 then (measuring := true; full_room := room ());;

let loads = ref 0 and weighings = ref 0 and baseline = ref 0;;
let next_program () = loads := 0; weighings := 0;;

(* The two limits keep a loop from taking long. *)
let load () =
  if !measuring && !loads = 0 then baseline := live_words ();
  incr loads;
  let words = if !measuring && !loads <= 60 then load_words else 0 in
  {serial = !loads; bulk = make_string (8 * words) 'x'};;

let weigh () =
  if !measuring && !loads > 0 && !weighings < 200 then begin
    incr weighings;
    let words = live_words () - !baseline in
    print_endline ("live " ^ string_of_int words)
  end;;

let sound () =
  if !measuring then begin
    let words = (!full_room - room ()) * stack_words / !full_room in
    print_endline ("stack " ^ string_of_int words)
  end;;
