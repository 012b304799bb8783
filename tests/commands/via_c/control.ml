(* The ways that control passes, each chosen by an argument. Functions are hidden in references, so
   that the optimiser leaves the calls alone. *)
let show n = print_int n; print_string " ";;

(* Tail calls: known, unknown, of more arguments than registers, and of a partial application. *)
let rec even n = if n = 0 then 1 else odd (n - 1) and odd n = if n = 0 then 0 else even (n - 1);;
let again = ref (fun (n : int) -> n);;
let rotate = ref (fun a b c d e f g (n : int) -> a + b + c + d + e + f + g);;
let step = ref (fun (k : int) (n : int) -> n);;

let tail () =
  let turns = 3000000 in
  again := (fun n -> if n = 0 then 7 else !again (n - 1));
  rotate :=
    (fun a b c d e f g n ->
      if n = 0 then ((((((a * 10 + b) * 10 + c) * 10 + d) * 10 + e) * 10 + f) * 10 + g)
      else !rotate b c d e f g a (n - 1));
  step := (fun k n -> if n = 0 then k else !again (n - 1));
  show (even turns);
  show (!again turns);
  show (!rotate 1 2 3 4 5 6 7 turns);
  again := !step 9;
  show (!again turns);;

(* Too few arguments and too many, with collections in between. *)
let join = ref (fun a b c d e f g h -> concat [a; b; c; d; e; f; g; h]);;
let staged = ref (fun a -> gc.minor (); fun b c -> gc.full_major (); !join a b c);;

let arities () =
  let s = string_of_int in
  let two = ref (!join (s 1) (s 2)) in
  let five = ref (!two (s 3) (s 4) (s 5)) in
  gc.full_major ();
  print_string (!five (s 6) (s 7) (s 8) ^ " ");
  print_string (!staged (s 8) (s 7) (s 6) (s 5) (s 4) (s 3) (s 2) (s 1));;

(* A deep stack that allocates, is unwound by a raise, and grows again. *)
let rec build n = if n = 0 then [] else let cell = [n] in let rest = build (n - 1) in cell :: rest;;
let rec abandon n = if n = 0 then raise Exit else let cell = ref n in abandon (n - 1) + !cell;;

let deep () =
  let kept = string_of_int 5 in
  show (try abandon 300000 with Exit -> int_of_string kept);
  show (it_list (fun sum cell -> sum + hd cell) 0 (build 500000));;

let levels = ref 0;;
let rec sum n = incr levels; n + sum (n + 1);;
let endless () = try show (sum 0) with Out_of_memory -> show !levels;;

(* A block is freed after its last use, though its frame lives on. *)
let space () =
  let live () = gc.full_major (); (gc.stat ()).gc.live_words in
  let large = make_vect 100000 0 in
  let before = live () in
  show (vect_length (sub_vect large 0 1));
  show ((before - live ()) / 90000);;

(* Floats that are in registers at a collection, and those that need a block. *)
let floats () =
  let x = ref 1.0 and all = ref [] in
  for i = 1 to 400000 do
    x := !x *. 1.001 +. 0.1;
    all := if i mod 1000 = 0 then [] else !x :: !all
  done;
  printf.printf "%.17g %.17g" !x (sin 1e22);;

let rec ring = 1 :: ring and other_ring = 1 :: other_ring;;

let interrupts () =
  sys.catch_break true;
  let attempt number loop =
    try close_out (open_out ("ready" ^ string_of_int number)); loop ()
    with sys.Break -> show number in
  again := (fun n -> !again n);
  attempt 1 (fun () -> while true do () done);
  attempt 2 (fun () -> show (!again 0));
  attempt 3 (fun () -> while true do try raise Exit with Exit -> () done);
  attempt 4 (fun () -> if ring = other_ring then show 0);;

assoc sys.command_line.(1)
  ["tail", tail; "arities", arities; "deep", deep; "endless", endless; "space", space;
   "floats", floats; "interrupts", interrupts] ();;
