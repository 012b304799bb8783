(* A whole program from its seed, and the files that hold many programs at once. *)
#open "term";;
#open "draw";;
#open "scope";;
#open "expression";;

(* The phrases that go to each of [modules]. *)
type program = {seed : int; parts : term list};;

let modules = ["lower_part"; "upper_part"; "main"];;
let probes floats = "gauge" :: "probe" :: (if floats then ["float_probe"] else []);;
let in_subset seed = seed mod 4 = 0;;

let phrase template parts = Spare (Form (template ^ ";;\n", parts), "");;

(* No exception may end the programs that follow in the same image. *)
let show ty e = phrase "try $ with e -> refuel (); see_exn e" [observe ty e];;

let definition stem scope =
  let size = among [|3; 6; 12; 25; 40; 60|] and result = some_type (between 0 2) in
  match random.int 8 with
    0 | 1 ->
      let name = fresh stem and ty = if one_in 2 then Ref result else any_type () in
      let (e, cost) = measured scope (fun () ->
        if one_in 2 then Form ("try $ with _ -> $", [expr scope ty size; simplest ty])
        else Form ("$", [leaf empty ty])) in
      ([phrase "let $ = ($ : $)" [Bind name; e; written ty]],
       with_variables [variable name ty (if functional ty then cost else 1)] scope)
  | 2 | 3 | 4 ->
      let (d, v) = plain_function [] stem scope result size in
      (phrase "let $" [d] :: several 2 (fun () -> show result (eliminate v result scope 4)),
       with_variables [v] scope)
  | _ ->
      let (d, inner) = recursive_functions [] stem scope result size in
      ([phrase "let rec $" [d]; show result (call (hd inner.callees) inner 8)], inner);;

let exercise make stem scope =
  let (definition, result, call) = make stem scope in
  [phrase "let $" [definition]; show result call];;

let generate seed =
  random.init seed;
  names := 0;
  nodes := 0;
  calm := among [|3; 6; 12; 1000|];
  subset := in_subset seed;
  theme := among [|Int; Int; String; Load; (if !subset then Int else Float);
                   (if !subset then Bool else Float)|];
  let stem = "g" ^ string_of_int seed ^ "_" and scope = ref empty in
  let definitions n =
    flat_map (fun phrases -> phrases) (several n (fun () ->
      let (phrases, after) = definition stem !scope in scope := after; phrases)) in
  let split = one_in 3 in
  let lower = definitions (if split then between 1 2 else 0) in
  let upper = definitions (if split then between 0 1 else 0) in
  let main = definitions (if split then 1 else between 1 2) in
  let exercises =
    flat_map (fun (wanted, make) -> if wanted then exercise make stem !scope else [])
      [one_in 2, idiom.tree; one_in 5, idiom.inner_tree;
       one_in 6, idiom.roomy; one_in 4, idiom.late_reader;
       not !subset && one_in 2, idiom.float_loop;
       not !subset && one_in 3, idiom.float_tree; not !subset && one_in 3, idiom.float_stores;
       not !subset && one_in 4, idiom.float_neighbours;
       !theme = Load || one_in 8, relay.of_loads; one_in 10, relay.descent] in
  let ty = any_type () in
  let last = show ty (expr !scope ty 40) in
  let stores = usable !scope (function Ref _ -> true | _ -> false) in
  let ending = last :: map (fun v -> show v.ty (mention !scope v)) stores in
  let parts = [lower; upper; main @ exercises @ ending] in
  {seed = seed; parts = map (fun phrases -> Joined ("", phrases)) parts};;

let several_from first count = list_of_vect (init_vect count (fun i -> generate (first + i)));;

(* The first seed and the count, from a command line. *)
let seeds arguments =
  match (try map int_of_string arguments with Failure _ -> []) with
    [first; count] when first >= 0 && count > 0 -> (first, count)
  | _ ->
      prerr_endline
        "usage: tests/random/run [--via-c SCHEME] [--no-shrink | --passes] FIRST_SEED COUNT";
      exit 2;;

let write_file name text =
  let channel = open_out name in
  output_string channel text;
  close_out channel;;

let write programs =
  let rec each opened parts = function
      [] -> ()
    | name :: later ->
        let out = buffer.new 65536 in
        do_list (fun m -> buffer.add_string out ("#open \"" ^ m ^ "\";;\n")) opened;
        (* This links the earlier modules, whatever else mentions them. *)
        buffer.add_string out (if name = hd modules then "" else "linked ();;\n");
        if later = [] then buffer.add_string out "gauge.start ();;\n";
        do_list2 (fun p own ->
          let before = buffer.length out in
          print out (hd own);
          if buffer.length out > before then print out (Form ("report $;;\n", [number p.seed])))
          programs parts;
        if later <> [] then buffer.add_string out "let linked () = ();;\n";
        write_file (name ^ ".ml") (buffer.contents out);
        each (opened @ [name]) (map tl parts) later in
  let floats = exists (fun p -> not in_subset p.seed) programs in
  each (probes floats) (map (fun p -> p.parts) programs) modules;;
