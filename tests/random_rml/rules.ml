(* The random programs, as trees. A variable carries its type and a name never changes type, so any
   rearrangement of premises that is well scoped is also well typed. *)

type dialect = Rml1 | Rml2;;

type ty =
    Int | Bool | Text | Term | Terms | Maybe | Pair | Lvar
  | Arguments
  | Relation of ty list * ty list;;

type variable == string * ty;;

(* Patterns and expressions. The constructor "" makes a tuple. *)
type term =
    Number of int
  | Literal of string
  | Con of string * term list
  | Var of variable
  | Global of string * ty
  | Any
  | As of variable * term;;

type goal =
    Call of term * term list * term list
  | Equal of variable * term
  | Let of term * term
  | Exists of variable
  | Not of goal list;;

(* [results] is [None] for "=> fail". *)
type clause = {patterns : term list; premises : goal list; results : term list option};;

(* [name] is qualified by its module: Kit, Lib or Main. *)
type relation = {name : string; signature : ty; annotated : bool; clauses : clause list};;

(* [setup] makes lvars or unknowns, for the arguments. *)
type query = {setup : goal list; callee : string * ty; arguments : term list};;

type program = {seed : int; relations : relation list; queries : query list};;

let clause patterns premises results =
  {patterns = patterns; premises = premises; results = results};;

let with_clauses r clauses =
  {name = r.name; signature = r.signature; annotated = r.annotated; clauses = clauses};;

let constructors dialect = function
    Bool -> ["true", []; "false", []]
  | Term ->
      ["Kit.A", []; "Kit.G", [Term; Term]; "Kit.B", []; "Kit.N", [Int]; "Kit.F", [Term]]
      @ (if dialect = Rml2 then ["Kit.V", [Lvar]] else [])
  | Terms -> ["nil", []; "cons", [Term; Terms]]
  | Maybe -> ["NONE", []; "SOME", [Term]]
  | Pair -> ["", [Bool; Term]]
  | _ -> [];;

let is_data = function Relation _ -> false | _ -> true;;
let sides = function Relation (ins, outs) -> (ins, outs) | _ -> invalid_arg "sides";;

let module_of name = sub_string name 0 (try index_char name '.' with Not_found -> 0);;

(* Calls a relation that is known by its name. Only the generator reads the type of a callee. *)
let call name arguments results = Call (Global (name, Relation ([], [])), arguments, results);;
let say text = call "print" [Literal text] [];;

let rec variables = function
    Con (_, fields) -> flat_map variables fields
  | Var x -> [x]
  | As (x, p) -> x :: variables p
  | _ -> [];;

let rec globals = function
    Con (_, fields) -> flat_map globals fields
  | Global (name, _) -> [name]
  | _ -> [];;

let bound_by = function
    Call (_, _, results) -> flat_map variables results
  | Let (p, _) -> variables p
  | Exists x -> [x]
  | Equal _ | Not _ -> [];;

let rec expressions = function
    Call (callee, arguments, _) -> callee :: arguments
  | Equal (x, e) -> [Var x; e]
  | Let (_, e) -> [e]
  | Exists _ -> []
  | Not goals -> flat_map expressions goals;;

let results_of c = match c.results with Some results -> results | None -> [];;

(* The relations that a relation names. *)
let mentions r =
  flat_map (fun c -> flat_map globals (flat_map expressions c.premises @ results_of c)) r.clauses;;

(* The latest variable comes first. *)
let scope_after patterns premises = rev (flat_map variables patterns @ flat_map bound_by premises);;

let well_scoped dialect c =
  let closed scope terms = subtract (flat_map variables terms) scope = [] in
  let rec goals scope = function
      [] -> true
    | Not inner :: rest -> inner <> [] && goals scope inner && goals scope rest
    | g :: rest ->
        closed scope (expressions g)
        && (dialect = Rml2 || intersect (bound_by g) scope = [])
        && goals (bound_by g @ scope) rest in
  goals (scope_after c.patterns []) c.premises
  && closed (scope_after c.patterns c.premises) (results_of c);;

let rec rename_term f = function
    Con (name, fields) -> Con (name, map (rename_term f) fields)
  | Var x -> Var (f x)
  | As (x, p) -> As (f x, rename_term f p)
  | t -> t;;

let rec rename_goal f =
  let term = rename_term f in
  function
    Call (callee, arguments, results) -> Call (term callee, map term arguments, map term results)
  | Equal (x, e) -> Equal (f x, term e)
  | Let (p, e) -> Let (term p, term e)
  | Exists x -> Exists (f x)
  | Not goals -> Not (map (rename_goal f) goals);;

let rename_clause f c =
  clause (map (rename_term f) c.patterns) (map (rename_goal f) c.premises)
    (match c.results with Some results -> Some (map (rename_term f) results) | None -> None);;
