(* The oracle: the rules of the definition, read literally. It shares no premise and has no trail.
   The store is a persistent list, and the next clause simply starts from the old one. *)
#open "rules";;

type datum =
    Integer of int
  | String of string
  | Node of string * datum list
  | Code of string
  | Cell of int
  | Unknown of int;;

type store == (int * datum) list;;

(* What failure does not undo. *)
type world =
  {definitions : (string, clause list) hashtbl.t; output : buffer.t;
   mutable ticks : int; mutable locations : int; mutable fuel : int};;

exception Fail;;

(* The query runs too long, or the definition leaves its outcome open. *)
exception Undecided;;

let spend w = w.fuel <- w.fuel - 1; if w.fuel < 0 then raise Undecided;;
let location w = w.locations <- w.locations + 1; w.locations;;
let truth b = Node ((if b then "true" else "false"), []);;
let integer n = if abs n > 1000000000 then raise Undecided else Integer n;;

let rec deref store = function
    Unknown l when mem_assoc l store -> deref store (assoc l store)
  | v -> v;;

let rec fold2 f state xs ys =
  match xs, ys with x :: xs, y :: ys -> fold2 f (f state x y) xs ys | _ -> state;;

(* Without unknowns, this is the equality of RML 2. *)
let rec unify w store a b =
  spend w;
  match deref store a, deref store b with
    Unknown k, Unknown l when k = l -> store
  | Unknown l, v -> (l, v) :: store
  | v, Unknown l -> (l, v) :: store
  | Node (c, xs), Node (d, ys) -> if c = d then fold2 (unify w) store xs ys else raise Fail
  | a, b -> if a = b then store else raise Fail;;

let rec bind store env pattern v =
  match pattern, deref store v with
    Any, _ -> env
  | Var (x, _), _ -> (x, v) :: env
  | As ((x, _), p), _ -> bind store ((x, v) :: env) p v
  | Number n, Integer m when n = m -> env
  | Literal s, String t when s = t -> env
  | Con (c, ps), Node (d, vs) when c = d -> fold2 (bind store) env ps vs
  | _ -> raise Fail;;

let rec eval env = function
    Number n -> Integer n
  | Literal s -> String s
  | Con (c, fields) -> Node (c, map (eval env) fields)
  | Var (x, _) -> assoc x env
  | Global (name, _) -> Code name
  | Any | As _ -> invalid_arg "eval";;

let rec standard w store name arguments =
  let gives v = (store, [v]) in
  let again arguments = hd (snd (standard w store name arguments)) in
  spend w;
  match name, map (deref store) arguments with
    "int_add", [Integer a; Integer b] -> gives (integer (a + b))
  | "int_div", [Integer a; Integer b] when b <> 0 -> gives (Integer (a / b))
  | "int_lt", [Integer a; Integer b] -> gives (truth (a < b))
  | "int_ge", [Integer a; Integer b] -> gives (truth (a >= b))
  | "int_eq", [Integer a; Integer b] -> gives (truth (a = b))
  | "int_string", [Integer a] -> gives (String (string_of_int a))
  | "bool_not", [Node (b, [])] -> gives (truth (b = "false"))
  | "list_append", [Node ("nil", []); ys] -> gives ys
  | "list_append", [Node ("cons", [x; xs]); ys] -> gives (Node ("cons", [x; again [xs; ys]]))
  | "list_member", [_; Node ("nil", [])] -> gives (truth false)
  | "list_member", [x; Node ("cons", [y; ys])] ->
      (try (unify w store x y, [truth true]) with Fail -> standard w store name [x; ys])
  | "lvar_new", [] -> gives (Cell (location w))
  | "lvar_get", [Cell l] ->
      gives (if mem_assoc l store then Node ("SOME", [assoc l store]) else Node ("NONE", []))
  | "lvar_set", [Cell l; v] when not mem_assoc l store -> ((l, v) :: store, [])
  | "isvar", [v] -> gives (truth (match v with Unknown _ -> true | _ -> false))
  | "print", [String s] -> buffer.add_string w.output s; (store, [])
  | "print", _ -> raise Undecided
  | "tick", [] -> w.ticks <- w.ticks + 1; gives (Integer (w.ticks - 1))
  | _ -> raise Fail;;

let rec apply w store callee arguments =
  match deref store callee with
    Code name when module_of name = "" -> standard w store name arguments
  | Code name -> first_of w store arguments (hashtbl.find w.definitions name)
  | _ -> raise Fail

and first_of w store arguments = function
    [] -> raise Fail
  | c :: others ->
      spend w;
      try
        let (env, after) = prove w (fold2 (bind store) [] c.patterns arguments, store) c.premises in
        match c.results with Some results -> (after, map (eval env) results) | None -> raise Fail
      with Fail -> first_of w store arguments others

and prove w state goals = it_list (step w) state goals

and step w (env, store) = function
    Call (callee, arguments, patterns) ->
      let (after, results) = apply w store (eval env callee) (map (eval env) arguments) in
      (fold2 (bind after) env patterns results, after)
  | Equal ((x, _), e) -> (env, unify w store (assoc x env) (eval env e))
  | Let (p, e) -> (bind store env p (eval env e), store)
  | Exists (x, _) -> ((x, Unknown (location w)) :: env, store)
  | Not goals ->
      if (try let _ = prove w (env, store) goals in true with Fail -> false) then raise Fail
      else (env, store);;

let world relations =
  let definitions = hashtbl.new 97 in
  do_list (fun r -> hashtbl.add definitions r.name r.clauses) relations;
  {definitions = definitions; output = buffer.new 80; ticks = 0; locations = 0; fuel = 0};;

(* What the goals print. If they are undecided or fail, the world stays as it was. *)
let printed w goals =
  let ticks = w.ticks in
  buffer.clear w.output;
  w.fuel <- 1500;
  try let _ = prove w ([], []) goals in Some (buffer.contents w.output)
  with Undecided | Fail -> w.ticks <- ticks; None;;
