(* Types as text, with the fewest parentheses. *)

#open "rml_types";;

type t =
  {name_of : path -> string;
   letters : (role * int, string) table.t;
   reserved : (string, unit) table.t;
   mutable lettered : int;
   longest : int};;

let printer longest name_of =
  {name_of = name_of; letters = table.new 0; reserved = table.new 0; lettered = 0;
   longest = longest};;

let new name_of = printer max_int name_of;;
let brief name_of = printer 600 name_of;;

let name_within dialect home defines path =
  if path.owner = home then path.base
  else if path.owner <> rml_standard.owner then path.module_name ^ "." ^ path.base
  else if defines path.base then (rml_standard.interface dialect).declared_name ^ "." ^ path.base
  else path.base;;

let emphasis_path = {owner = ""; module_name = ""; base = ""};;

let emphasised t = Named (emphasis_path, [t]);;

(* ---- Variables ---- *)

let rec unquoted name = if name.[0] == '\'' then unquoted (strings.from name 1) else name;;

(* It looks at no more of a type than a brief printer can show. *)
let reserve p types =
  let steps = ref 0 in
  let rec visit t =
    incr steps;
    if !steps <= p.longest then
      match rml_unifier.resolve t with
        Variable {role = Rigid (name, _)} -> table.set p.reserved (unquoted name) ()
      | other -> do_list visit (rml_unifier.parts other) in
  do_list (fun t -> steps := 0; visit t) types;;

let rec next_letter p =
  let letter = type_printer.nth_letter p.lettered in
  p.lettered <- p.lettered + 1;
  if table.mem p.reserved letter then next_letter p else letter;;

let variable_name p v =
  match v.role with
    Rigid (name, _) -> name
  | Unknown | Generic ->
      (if v.equality then "''" else "'")
      ^ table.find_or_add p.letters (v.role, v.number) (fun () -> next_letter p);;

(* ---- Types ---- *)

(* Where a type stands, which decides what needs parentheses. *)
type place = Anywhere | Beside_arrow | Factor;;

let is_full p out = buffer.length out > p.longest;;

let write p out piece = if not is_full p out then buffer.add_string out piece;;

let rec print p out place t =
  let add = write p out in
  let bracketed needed contents =
    if needed then (add "("; contents (); add ")") else contents () in
  let sequence = function
      [only] -> print p out Beside_arrow only
    | several -> bracketed true (fun () -> print_all p out Anywhere ", " several) in
  if is_full p out then () else
  match rml_unifier.resolve t with
    Variable v -> add (variable_name p v)
  | Relation (arguments, results) ->
      bracketed (place <> Anywhere) (fun () -> sequence arguments; add " => "; sequence results)
  | Product [] -> add "(())"
  | Product parts -> bracketed (place = Factor) (fun () -> print_all p out Factor " * " parts)
  | Named (path, [part]) when path == emphasis_path -> add (diagnostic.emphasis (text p place part))
  | Named (path, []) -> add (p.name_of path)
  | Named (path, [argument]) -> print p out Factor argument; add " "; add (p.name_of path)
  | Named (path, arguments) -> sequence arguments; add " "; add (p.name_of path)

and print_all p out place separator = function
    [] -> ()
  | [t] -> print p out place t
  | t :: rest -> print p out place t; write p out separator; print_all p out place separator rest

and text p place t =
  let out = buffer.new 32 in
  print p out place t;
  if is_full p out then buffer.add_string out "...";
  buffer.contents out;;

let show p t = text p Anywhere t;;

let to_string t = show (brief (name_within rml_ast.Rml2 "" (fun _ -> false))) t;;

(* ---- Declarations ---- *)

let folded indent words =
  type_folding.lines (80 - indent) 0 (concat words)
  |> flat_map (fun line -> [make_string indent ' '; line; "\n"])
  |> concat;;

let declaration dialect name_of indent d =
  let p = new name_of in
  let head = show p (Named (d.path, d.parameters)) in
  let case c =
    match c.fields with
      [] -> c.constructor_name
    | fields ->
        c.constructor_name ^ " of "
        ^ lists.join " * " (lists.map_in_order (text p Factor) fields) in
  folded indent
    (match d.definition with
       Opaque when dialect = rml_ast.Rml1 -> ["abstype "; head]
     | Opaque -> [(if d.has_equality then "eqtype " else "type "); head]
     | Abbreviation t -> ["type "; head; " = "; show p t]
     | Data cases -> ["datatype "; head; " = "; lists.join " | " (map case cases)]);;

let specification name_of indent keyword global =
  folded indent [keyword; " "; global.global_path.base; " : "; show (new name_of) global.scheme];;

let interface dialect i =
  let own = table.new 16 in
  do_list (fun d -> table.set own d.path.base ()) i.types;
  let name_of = name_within dialect i.unit_name (table.mem own) in
  let specified global =
    let keyword = match global.scheme with Relation _ -> "relation" | _ -> "val" in
    specification name_of 2 keyword global in
  concat (["module "; i.declared_name; ":\n"] @ map (declaration dialect name_of 2) i.types
          @ map specified i.globals @ ["end\n"]);;
