(* generate SEED COUNT writes random matches to cases.ml, and what a naive matcher says of them: the
   program's output to cases.out, and the lines that deserve a warning to cases.warnings. Types are
   small enough to try a value of every kind that the patterns can tell apart. *)

type ty =
    Atoms of string list * int          (* some values; patterns name only the first so many *)
  | Letters
  | Pair of ty * ty
  | Variant of (string * ty list) list * int
  | Record of ty * ty;;

type datum = Atom of string | Letter of char | Node of string * datum list;;

type pattern =
    Any
  | Alias of pattern * string
  | Is of string
  | Range of char * char
  | Shape of string * pattern list
  | Whole of string * pattern           (* a constructor of two components, given one pattern *)
  | Or of pattern * pattern;;

let pick items = (vect_of_list items).(random.int (list_length items));;
let join separator l = concat (hd l :: map (fun s -> separator ^ s) (tl l));;

(* A type, its name, and the function that shows its values as [source] does. *)
let rec random_type depth =
  match random.int (if depth = 0 then 6 else 13) with
    0 -> (Atoms (["false"; "true"], 2), "bool", "string_of_bool")
  | 1 -> (Atoms (["0"; "1"; "-1"; "4611686018427387903"; "2"], 4), "int", "string_of_int")
  | 2 -> (Atoms (["\"\""; "\"ab\""; "\"ac\""; "\"bb\""; "\"bc\""], 4), "string", "text")
  | 3 -> (Atoms (["0.0"; "1.5"; "2.0"], 2), "float", "string_of_float")
  | 4 -> (Letters, "char", "letter")
  | 5 -> (Variant (["P", []; "Q", [Atoms (["false"; "true"], 2)]; "Exit", []], 2), "exn", "exn")
  | n ->
      let (a, name_a, show_a) = random_type (depth - 1) in
      let (b, name_b, show_b) = random_type (depth - 1) in
      let one ty f = (ty, "(" ^ name_a ^ ") " ^ f, "(show_" ^ f ^ " " ^ show_a ^ ")")
      and two ty f =
        (ty, "(" ^ name_a ^ ", " ^ name_b ^ ") " ^ f,
         "(" ^ f ^ " " ^ show_a ^ " " ^ show_b ^ ")") in
      match n with
        6 -> one (Variant (["None", []; "Some", [a]], 2)) "option"
      | 7 -> one (Variant (["ref", [a]], 1)) "ref"
      | 8 | 9 -> two (Variant (["A", []; "One", [a]; "B", []; "Two", [a; b]], 4)) "sum"
      | 10 -> two (Record (a, b)) "record"
      | _ -> two (Pair (a, b)) "pair";;

let prelude = "type ('a, 'b) sum = A | One of 'a | B | Two of 'a * 'b;;
type ('a, 'b) record = {l : 'a; mutable m : 'b} and ('a, 'b) pair == 'a * 'b;;
exception P and Q of bool;;
let text s = \"\\\"\" ^ s ^ \"\\\"\" and letter c = \"'\" ^ char_for_read c ^ \"'\";;
let pair f g x = \"(\" ^ f (fst x) ^ \", \" ^ g (snd x) ^ \")\";;
let record f g r = \"{l = \" ^ f r.l ^ \"; m = \" ^ g r.m ^ \"}\";;
let node c s = \"(\" ^ c ^ \" \" ^ s ^ \")\";;
let show_option f = function None -> \"None\" | Some x -> node \"Some\" (\"(\" ^ f x ^ \")\");;
let show_ref f r = node \"ref\" (\"(\" ^ f !r ^ \")\");;
let exn = function P -> \"P\" | Q b -> node \"Q\" (\"(\" ^ string_of_bool b ^ \")\")
  | _ -> \"Exit\";;
let sum f g = function A -> \"A\" | B -> \"B\" | One x -> node \"One\" (\"(\" ^ f x ^ \")\")
  | Two (x, y) -> node \"Two\" (pair f g (x, y));;
let turn = ref 0;;
let guard n = print_string (\"?\" ^ string_of_int n); (n + !turn) mod 3 = 0;;
let each f = do_list (fun x -> incr turn;
  print_endline (try f x with Match_failure _ -> \"none\"));;";;

let rec product = function
    [] -> [[]]
  | first :: rest -> flat_map (fun x -> map (fun l -> x :: l) (product rest)) first;;

let rec values ty =
  let nodes (name, parts) = map (fun l -> Node (name, l)) (product (map values parts)) in
  match ty with
    Atoms (all, _) -> map (fun a -> Atom a) all
  | Letters -> map (fun c -> Letter c) ['\000'; 'A'; 'a'; 'b'; 'c'; 'z'; '\255']
  | Pair (a, b) -> nodes (",", [a; b])
  | Record (a, b) -> nodes ("{", [a; b])
  | Variant (cases, _) -> flat_map nodes cases;;

let rec size = function
    Atoms (all, _) -> list_length all
  | Letters -> 7
  | Pair (a, b) -> size a * size b
  | Record (a, b) -> size a * size b
  | Variant (cases, _) ->
      it_list (fun n (_, l) -> n + it_list (fun m t -> m * size t) 1 l) 0 cases;;

let letter c = "'" ^ char_for_read c ^ "'";;

let shape name parts =
  match name, parts with
    _, [] -> name
  | ",", _ -> "(" ^ join ", " parts ^ ")"
  | "{", [l; m] -> "{l = " ^ l ^ "; m = " ^ m ^ "}"
  | _ -> "(" ^ name ^ " (" ^ join ", " parts ^ "))";;

let rec source = function
    Atom a -> a
  | Letter c -> letter c
  | Node (name, parts) -> shape name (map source parts);;

let rec written = function
    Any -> "_"
  | Alias (p, x) -> "(" ^ written p ^ " as " ^ x ^ ")"
  | Is a -> a
  | Range (low, high) -> letter low ^ ".." ^ letter high
  | Shape (name, parts) -> shape name (map written parts)
  | Whole (name, p) -> "(" ^ name ^ " " ^ written p ^ ")"
  | Or (p, q) -> "(" ^ written p ^ " | " ^ written q ^ ")";;

(* Variables are compared with the values that they should have, so they need no [show]. *)
let variables = ref 0;;

let rec random_pattern may_bind ty =
  match random.int 12 with
    0 | 1 | 2 -> Any
  | 3 | 4 -> Or (refined false ty, random_pattern false ty)
  | 5 | 6 when may_bind ->
      incr variables;
      let x = "x" ^ string_of_int !variables in
      Alias (random_pattern true ty, x)
  | _ -> refined may_bind ty

and refined may_bind ty =
  let inside = map (random_pattern may_bind) in
  match ty with
    Atoms (all, named) -> Is (vect_of_list all).(random.int named)
  | Letters ->
      let a = pick ['\000'; 'a'; 'b'; 'c'] and b = pick ['a'; 'b'; 'c'; '\255'] in
      Range (min a b, max a b)
  | Pair (a, b) -> Shape (",", inside [a; b])
  | Record (a, b) -> Shape ("{", inside [a; b])
  | Variant (cases, named) ->
      match (vect_of_list cases).(random.int named) with
        (name, [a; b]) -> Whole (name, random_pattern may_bind (Pair (a, b)))
      | (name, parts) -> Shape (name, inside parts);;

exception No;;

(* The naive matcher: the bindings, or [No]. *)
let rec bindings p v =
  match p, v with
    Any, _ -> []
  | Alias (q, x), _ -> (x, v) :: bindings q v
  | Or (q, r), _ -> (try bindings q v with No -> bindings r v)
  | Is a, Atom b when a = b -> []
  | Range (low, high), Letter c when low <= c && c <= high -> []
  | Shape (a, ps), Node (b, vs) when a = b -> list_it2 (fun q w l -> bindings q w @ l) ps vs []
  | Whole (a, q), Node (b, vs) when a = b -> bindings q (Node (",", vs))
  | _ -> raise No;;

let rec names = function
    Alias (p, x) -> x :: names p
  | Shape (_, parts) -> flat_map names parts
  | Whole (_, p) -> names p
  | _ -> [];;

let program = open_out "cases.ml" and expected = open_out "cases.out"
and warnings = open_out "cases.warnings" and line = ref 0 and turn = ref 0;;

let emit text =
  output_string program (text ^ "\n");
  incr line;
  for i = 0 to string_length text - 1 do if text.[i] = '\n' then incr line done;;

let expect_warning what = output_string warnings (string_of_int !line ^ " " ^ what ^ "\n");;

let rec one_match () =
  let (ty, name, show) = random_type (1 + random.int 3) in
  if size ty > 120 then one_match () else
  let all = values ty in
  let two_arguments = (match ty with Pair _ -> random.int 3 = 0 | _ -> false) in
  let cases =
    init_vect (1 + random.int 7) (fun _ ->
      ((if two_arguments || random.int 4 > 0 then refined true ty else random_pattern true ty),
       random.int 4 = 0)) in
  let matches i v = try let _ = bindings (fst cases.(i)) v in true with No -> false in
  let rec left_by n v =
    n = 0 || left_by (n - 1) v && (snd cases.(n - 1) || not matches (n - 1) v) in
  let count = vect_length cases in
  (* Prints the expected line, and gives the values of the variables of the case taken. *)
  let rec run i v =
    if i = count then begin output_string expected "none\n"; [] end
    else if matches i v
            && (not snd cases.(i)
                || (output_string expected ("?" ^ string_of_int i); (i + !turn) mod 3 = 0))
    then begin
      output_string expected (string_of_int i ^ " " ^ source v ^ " true\n");
      map snd (bindings (fst cases.(i)) v)
    end else run (i + 1) v in
  let trials = map_vect (fun v -> incr turn; (v, run 0 v)) (vect_of_list all) in
  emit ("each (fun ((v : " ^ name ^ "), bound) -> let say n l =");
  emit ("  n ^ \" \" ^ " ^ show ^ " v ^ \" \" ^ string_of_bool (l = bound) in");
  emit (match ty with
          Pair _ when two_arguments -> "(fun"
        | Pair _ when random.int 2 = 0 -> "((match fst v, snd v with"
        | _ -> "((match v with");
  if exists (left_by count) all then expect_warning "missing";
  for i = 0 to count - 1 do
    let (p, guarded) = cases.(i) and n = string_of_int i in
    let heads = match p with Shape (_, l) when two_arguments -> l | _ -> [p] in
    emit ("| " ^ join " " (map written heads) ^ (if guarded then " when guard " ^ n else "")
          ^ " -> say \"" ^ n ^ "\" ["
          ^ concat (map (fun x -> "obj.repr " ^ x ^ "; ") (names p)) ^ "]");
    if not exists (fun v -> left_by i v && matches i v) all then expect_warning "unused"
  done;
  emit (if two_arguments then "(* end *) ) (fst v) (snd v))" else "(* end *) )))");
  let trial (v, bound) =
    "(" ^ source v ^ ", [" ^ concat (map (fun w -> "obj.repr (" ^ source w ^ "); ") bound) ^ "])" in
  emit ("[" ^ join "; " (map_vect_list trial trials) ^ "];;");;

random.init (int_of_string sys.command_line.(1));
emit prelude;
for i = 1 to int_of_string sys.command_line.(2) do one_match () done;
do_list close_out [program; expected; warnings];;
