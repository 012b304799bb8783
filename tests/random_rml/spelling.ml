(* Trees as RML text. Every function takes the name of the module in which the text stands. *)
#open "rules";;

let rec join separator = function
    [] -> ""
  | first :: rest -> concat (first :: flat_map (fun s -> [separator; s]) rest);;

let sequence spell items = "(" ^ join ", " (map spell items) ^ ")";;

let path home name =
  let start = if module_of name = home then string_length home + 1 else 0 in
  sub_string name start (string_length name - start);;

let rec ty home = function
    Int -> "int"
  | Bool -> "bool"
  | Text -> "string"
  | Arguments -> "string list"
  | Term -> path home "Kit.Term"
  | Terms -> ty home Term ^ " list"
  | Maybe -> ty home Term ^ " option"
  | Lvar -> ty home Term ^ " lvar"
  | Pair -> "(bool * " ^ ty home Term ^ ")"
  | Relation (ins, outs) -> sequence (ty home) ins ^ " => " ^ sequence (ty home) outs;;

let rec term home = function
    Number n -> string_of_int n
  | Literal s -> "\"" ^ string_for_read s ^ "\""
  | Con (name, []) -> path home name
  | Con (name, fields) -> path home name ^ terms home fields
  | Var (x, _) -> x
  | Global (name, _) -> path home name
  | Any -> "_"
  | As ((x, _), p) -> x ^ " as " ^ term home p

and terms home items = sequence (term home) items;;

let yielding home = function [] -> "" | results -> " => " ^ terms home results;;

let rec goal dialect home = function
    Call (callee, arguments, results) ->
      term home callee ^ terms home arguments ^ yielding home results
  | Equal ((x, _), e) -> x ^ " = " ^ term home e
  | Let (p, e) -> (if dialect = Rml2 then "let " else "") ^ term home p ^ " = " ^ term home e
  | Exists (x, _) -> "exists " ^ x
  | Not [g] -> "not " ^ goal dialect home g
  | Not goals -> "not (" ^ join " & " (map (goal dialect home) goals) ^ ")";;

let clause dialect home name c =
  let conclusion =
    name ^ terms home c.patterns
    ^ (match c.results with Some results -> yielding home results | None -> " => fail") in
  if c.premises = [] then "  axiom " ^ conclusion ^ "\n"
  else
    "  rule  " ^ join " &\n        " (map (goal dialect home) c.premises)
    ^ "\n        -- " ^ conclusion ^ "\n";;

let relation dialect home keyword r =
  let name = path home r.name in
  concat ([keyword; " "; name; (if r.annotated then ": " ^ ty home r.signature else ""); " =\n"]
          @ map (clause dialect home name) r.clauses @ ["end\n"]);;

(* RML 1 wants "and" before a relation that an earlier one names. *)
let definitions dialect home relations =
  let named = hashtbl.new 97 in
  let define texts r =
    let keyword =
      if dialect = Rml1 && hashtbl.find_all named r.name <> [] then "and" else "relation" in
    do_list (fun name -> hashtbl.add named name ()) (mentions r);
    relation dialect home keyword r :: texts in
  concat (rev (it_list define [] relations));;

let datatype dialect =
  let constructor (name, fields) =
    path "Kit" name ^ (if fields = [] then "" else " of " ^ join " * " (map (ty "Kit") fields)) in
  "  datatype Term = " ^ join " | " (map constructor (constructors dialect Term)) ^ "\n";;

(* The file of one module, which takes its own from among the relations. *)
let file dialect home relations =
  let own = find_all (fun r -> module_of r.name = home) relations in
  let exported = find_all (fun r -> home <> "Main" || r.name = "Main.main") own in
  let specify r = "  relation " ^ path home r.name ^ ": " ^ ty home r.signature ^ "\n" in
  let types = if home = "Kit" then datatype dialect else "  with \"kit.rml\"\n" in
  concat (["module "; home; ":\n"; types] @ map specify exported
          @ ["end\n"; (if home = "Main" then "with \"lib.rml\"\n" else "");
             definitions dialect home own]);;
