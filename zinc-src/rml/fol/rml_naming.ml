(* Hash-consing. Each thing is described by a list of integers, whose first says what sort it is. *)

#open "rml_fol";;

(* Reals are told apart by value, as a match does: [1.0] and [1e0] are one. *)
type leaf = Text of string | Real of float | Literal of rml_ast.literal | Path of string * string;;

type t =
  {language : rml_ast.dialect;
   leaves : (leaf, int) table.t;
   data : int_lists.t;
   questions : int_lists.t;
   operations : int_lists.t};;

let new dialect =
  {language = dialect; leaves = table.new 8; data = int_lists.new (); questions = int_lists.new ();
   operations = int_lists.new ()};;

let leaf names key = table.find_or_add names.leaves key (fun () -> table.length names.leaves);;

(* Data *)

let datum names key origin = {serial = int_lists.number names.data key; origin = origin};;
let serials data = map (fun d -> d.serial) data;;

let argument names i = datum names [0; i] (Argument i);;
let result names number = datum names [1; number] (Result number);;

let global names path =
  datum names [2; leaf names (Path (path.rml_types.owner, path.rml_types.base))] (Global path);;

let layout names = function
    Tuple width -> [0; width]
  | Constructor c ->
      [1; c.rml_types.position; list_length c.rml_types.fields;
       leaf names (Text c.rml_types.constructor_name)]
  | Constant literal -> [2; leaf names (Literal literal)];;

let part names whole shape i =
  datum names (3 :: whole.serial :: i :: layout names shape) (Part (whole, i));;

let built names shape fields =
  let rec are_parts whole i = function
      [] -> true
    | d :: later ->
        d.serial == (part names whole shape i).serial && are_parts whole (i + 1) later in
  match fields with
    {origin = Part (whole, 0)} :: _ when are_parts whole 0 fields -> whole
  | _ -> datum names (4 :: layout names shape @ serials fields) (Built (shape, fields));;

(* Tests *)

let answer_for names = function
    Tuple _ -> (0, 1)
  | Constructor c -> (c.rml_types.position, vect_length c.rml_types.siblings)
  | Constant (rml_ast.Int n) -> (n, max_int)
  | Constant (rml_ast.Char c) -> (int_of_char c, max_int)
  | Constant (rml_ast.String text) -> (leaf names (Text text), max_int)
  | Constant (rml_ast.Real text) -> (leaf names (Real (float_of_string text +. 0.0)), max_int);;

(* In RML 1 a pattern looks through bindings, and an unbound unknown has no shape at all. *)
let test names state subject shape within =
  let (answer, answers) = answer_for names shape and rml1 = names.language == rml_ast.Rml1 in
  {subject = subject; shape = shape; within = within;
   question = int_lists.number names.questions [subject.serial; (if rml1 then state else 0)];
   answer = answer; answers = (if rml1 then max_int else answers)};;

(* Operations *)

let numbered names key = 1 + int_lists.number names.operations key;;

let depends_on_state names = function
    _ when names.language == rml_ast.Rml1 -> true
  | Call _ | Exists | Standard ("lvar_new" | "lvar_get" | "lvar_set") -> true
  | Standard _ | Equal _ | Bind | Probe _ -> false;;

let operation names state operator operands =
  let key =
    match operator with
      Call callee -> 0 :: callee.serial :: serials operands
    | Standard name -> 1 :: leaf names (Text name) :: serials operands
    | Equal _ -> 2 :: sort.sort le_int (serials operands)
    | Bind -> 3 :: serials operands
    | Exists -> [4]
    | Probe _ -> 5 :: serials operands in
  numbered names (0 :: (if depends_on_state names operator then state else 0) :: key);;

let again names number = numbered names [1; number];;

let negation names steps =
  let rec add_test key t = it_list add_test (0 :: t.question :: t.answer :: key) t.within in
  let add_step key = function
      Match tests -> it_list add_test key tests
    | Do o -> o.number :: key
    | Not n -> n.negation_number :: key in
  numbered names (2 :: it_list add_step [] steps);;

let unique names = numbered names [3; int_lists.count names.operations];;
