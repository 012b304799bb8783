(* Hindley-Milner type inference for a tiny ML: zinc run examples/infer.ml < examples/infer.in
   Each line of input is a term made of fun, let, application, names and integers. *)

#open "genlex";;

type term =
    Number
  | Name of string
  | Fun of string * term
  | Apply of term * term
  | Let of string * term * term;;

let rec term = function
    [< 'Kwd "fun"; 'Ident x; 'Kwd "->"; term body >] -> Fun (x, body)
  | [< 'Kwd "let"; 'Ident x; 'Kwd "="; term bound; 'Kwd "in"; term body >] -> Let (x, bound, body)
  | [< atom f; (arguments f) whole >] -> whole
and arguments f = function
    [< atom x; (arguments (Apply (f, x))) whole >] -> whole
  | [< >] -> f
and atom = function
    [< 'Int _ >] -> Number
  | [< 'Ident x >] -> Name x
  | [< 'Kwd "("; term inner; 'Kwd ")" >] -> inner;;

(* A variable's level is the number of lets around the oldest place that knows it. *)
type ty = Integer | Arrow of ty * ty | Variable of variable
and variable = {mutable link : ty option; mutable level : int};;

let generic = max_int;;

let fresh level = Variable {link = None; level = level};;

let rec resolved = function Variable {link = Some t} -> resolved t | t -> t;;

let rec do_variables f t =
  match resolved t with
    Integer -> ()
  | Arrow (a, b) -> do_variables f a; do_variables f b
  | Variable v -> f v;;

let rec unify a b =
  match (resolved a, resolved b) with
    (Integer, Integer) -> ()
  | (Arrow (a, b), Arrow (c, d)) -> unify a c; unify b d
  | (Variable v, Variable w) when v == w -> ()
  | (Variable v, t) ->
      t |> do_variables (fun w ->
        if v == w then failwith "infinite type";
        w.level <- min v.level w.level);
      v.link <- Some t
  | (_, Variable _) -> unify b a
  | _ -> failwith "an integer is not a function";;

(* A function that calls [make] once for each variable, with the number met before it. *)
let once_each make =
  let seen = ref [] in
  fun v ->
    try assq v !seen with Not_found ->
      let made = make (list_length !seen) in
      seen := (v, made) :: !seen;
      made;;

let instance level scheme =
  let renamed = once_each (fun _ -> fresh level) in
  let rec copy t =
    match resolved t with
      Variable v when v.level = generic -> renamed v
    | Arrow (a, b) -> Arrow (copy a, copy b)
    | t -> t in
  copy scheme;;

let rec type_of level scope = function
    Number -> Integer
  | Name x -> (try instance level (assoc x scope) with Not_found -> failwith ("unbound name " ^ x))
  | Fun (x, body) -> let a = fresh level in Arrow (a, type_of level ((x, a) :: scope) body)
  | Apply (f, x) ->
      let result = fresh level in
      unify (type_of level scope f) (Arrow (type_of level scope x, result));
      result
  | Let (x, bound, body) ->
      let a = type_of (level + 1) scope bound in
      do_variables (fun v -> if v.level > level then v.level <- generic) a;
      type_of level ((x, a) :: scope) body;;

let show t =
  let name = once_each (fun n -> "'" ^ make_string (1 + n / 26) (char_of_int (97 + n mod 26))) in
  let rec text on_left t =
    match resolved t with
      Integer -> "int"
    | Variable v -> name v
    | Arrow (a, b) ->
        let left = text true a in
        let arrow = left ^ " -> " ^ text false b in
        if on_left then "(" ^ arrow ^ ")" else arrow in
  text false t;;

let tokens = make_lexer ["fun"; "let"; "in"; "->"; "="; "("; ")"];;

let answer line =
  try
    match tokens (stream_of_string line) with
      [< term whole; end_of_stream () >] ->
        show (type_of 0 [("succ", Arrow (Integer, Integer))] whole)
  with
    Parse_failure | Parse_error -> "error: bad syntax"
  | Failure reason -> "error: " ^ reason;;

try while true do print_endline (answer (read_line ())) done with End_of_file -> ();;
