(* The tree is searched only once a phrase has been refused, so correct programs pay nothing. *)

#open "ast";;
#open "location";;

let definitions bindings = map (fun b -> b.definition) bindings;;

let of_cases =
  flat_map (fun c -> match c.guard with Some test -> [test; c.body] | None -> [c.body]);;

let subexpressions e =
  match e.form with
    Name _ | Literal _ -> []
  | Tuple parts -> parts
  | Vector items -> items
  | Record fields -> map snd fields
  | Row_record fields -> map snd fields
  | Dot (inner, _) -> [inner]
  | Row_field (inner, _) -> [inner]
  | Set_variable (_, inner) -> [inner]
  | Constraint (inner, _) -> [inner]
  | Set_field (record, _, contents) -> [record; contents]
  | Apply (f, arguments) -> f :: arguments
  | Function cases -> of_cases cases
  | Let (bindings, body) -> body :: definitions bindings
  | Let_rec (bindings, body) -> body :: definitions bindings
  | Match (subject, cases) -> subject :: of_cases cases
  | Try (body, cases) -> body :: of_cases cases
  | If (test, yes, Some no) -> [test; yes; no]
  | If (test, yes, None) -> [test; yes]
  | Sequence (first, second) -> [first; second]
  | While (test, body) -> [test; body]
  | For (_, first, _, last, body) -> [first; last; body]
  | Stream items -> map (function Element item -> item | Splice item -> item) items
  | Parser cases -> map (fun c -> c.action) cases;;

(* Whether only its own parentheses, which its place leaves out, come before it on its line. *)
let begins_line e =
  let text = source.text e.at.source in
  let rec skip signs offset =
    if offset > 0 && mem text.[offset - 1] signs then skip signs (offset - 1) else offset in
  let first = skip ['('] e.at.start in
  let earlier = skip [' '; '\t'; '\n'] first in
  earlier > 0 && text.[first - 1] == '\n' && text.[earlier - 1] != '(';;

(* Operators are applications too, and a line may well be broken after one. *)
let is_juxtaposed f arguments =
  match f.form with
    Name {base = "not" | "minus" | "minus_float" | "!"} -> false
  | _ -> f.at.stop <= (hd arguments).at.start;;

(* A generator lays out its own code as it likes, around that of the user. *)
let same_file a b =
  let file at = fst (source_map.file_and_line at.source at.start) in
  file a = file b;;

(* The function and the argument, if the fault is in the function, or reaches that argument or what
   follows it in the application. *)
let rec run_on fault e =
  let concerns f argument =
    begins_line argument && same_file f.at fault && same_file argument.at fault
    && (fault.start = f.at.start && fault.stop = f.at.stop
        || fault.start >= e.at.start && fault.start < e.at.stop
           && fault.stop > argument.at.start) in
  let here =
    match e.form with
      Apply (f, arguments) when is_juxtaposed f arguments ->
        (match lists.find_opt (concerns f) arguments with Some a -> Some (f, a) | None -> None)
    | _ -> None in
  match here with None -> lists.find_map (run_on fault) (subexpressions e) | found -> found;;

(* Other advice about the application itself is beside the point. That about the function's name, or
   about something later, may still hold. *)
let advise fault f argument d =
  let is_name = match f.form with Name _ -> true | _ -> false in
  let may_hold = fault.start > argument.at.start || is_name && fault.stop = f.at.stop in
  let line = snd (source_map.file_and_line fault.source argument.at.start) in
  (if may_hold then d else diagnostic.without_help d)
  |> (if fault.start = argument.at.start then fun d -> d
      else diagnostic.also argument.at "this is read as an argument")
  |> diagnostic.help
       (concat ["if line "; string_of_int line; " begins a new phrase, end the one before with ";
                "`;;` (or a statement with `;`)"]);;

let explain phrase d =
  let code =
    match phrase.phrase_form with
      Evaluate e -> [e]
    | Define bindings -> definitions bindings
    | Define_rec bindings -> definitions bindings
    | _ -> [] in
  match diagnostic.main_place d with
    Some fault when fault.source == phrase.phrase_at.source ->
      begin match lists.find_map (run_on fault) code with
        Some (f, argument) -> advise fault f argument d
      | None -> d
      end
  | _ -> d;;
