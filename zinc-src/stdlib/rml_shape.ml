#open "obj";;

let datatypes = (hashtbl.new 31 : (string, (string * t list) vect) hashtbl.t);;

let declare = do_list (fun (key, constructors) -> hashtbl.add datatypes key constructors);;

let rec substitute types shape =
  match shape with
    Parameter i -> types.(i)
  | Type (former, (_ :: _ as parts)) -> Type (former, map (substitute types) parts)
  | _ -> shape;;

let no_types = [||];;

(* [types] is empty once [actual] has come out of it. *)
let rec learn found types general actual =
  match general, actual with
    Parameter i, _ -> if found.(i) == Unknown then found.(i) <- substitute types actual
  | Type _, Parameter j -> learn found no_types general types.(j)
  | Type (_, generals), Type (_, actuals) -> learn_all found types generals actuals
  | _ -> ()

and learn_all found types generals actuals =
  match generals, actuals with
    general :: generals, actual :: actuals ->
      learn found types general actual;
      learn_all found types generals actuals
  | _ -> ();;

let instance count general types actual =
  let found = make_vect count Unknown in
  learn_all found types general actual;
  found;;

(* Showing *)

type writer = {out : buffer.t; limit : int};;

let add w = buffer.add_string w.out;;

let is_full w = buffer.length w.out > w.limit;;

let add_quoted w text =
  let kept = min (string_length text) w.limit in
  add w ("\"" ^ string_for_read (sub_string text 0 kept) ^ "\"");
  if kept < string_length text then add w "...";;

(* The items are given by a function from a state to the next item and state. *)
type ('state, 'item) next = End | Next of 'item * 'state | Open_end of obj;;

let fields_of block (i, shapes) =
  match shapes with
    [] -> End
  | shape :: later -> Next ((shape, obj_field block i), (i + 1, later));;

let elements_of shape l =
  let l = rml1_runtime.follow l in
  if rml1_runtime.is_unknown l then Open_end l
  else match magic l with [] -> End | x :: rest -> Next ((shape, x), repr rest);;

let items_of shape vector i =
  if i == obj_size vector then End else Next ((shape, obj_field vector i), i + 1);;

(* Writes items with commas between them. *)
let add_items w add_item levels next state =
  let rec from is_first state =
    match next state with
      End -> ()
    | Open_end rest -> add w " | "; add_item w 0 Unknown rest
    | Next ((shape, x), later) ->
        if not is_first then add w ", ";
        if levels == 0 || is_full w then add w "..."
        else begin add_item w (levels - 1) shape x; from false later end in
  from true state;;

let rec add_value w levels shape x =
  let x = rml1_runtime.follow x in
  let add_fields shapes =
    add w "("; add_items w add_value levels (fields_of x) (0, shapes); add w ")" in
  match rml1_runtime.kind x, shape with
    rml1_runtime.Unknown, _ -> add w (rml1_runtime.text x)
  | rml1_runtime.Text, _ -> add_quoted w (magic x)
  | rml1_runtime.Real, _ -> add w (rml2_library.real_string (magic x))
  | rml1_runtime.Code, _ -> add w "<relation>"
  | _, Type (Int, _) -> add w (string_of_int (magic x))
  | _, Type (Char, _) -> add w ("#\"" ^ string_for_read (make_string 1 (magic x)) ^ "\"")
  | _, Type (Product, shapes) -> add_fields shapes
  | _, Type (List, [element]) ->
      add w "["; add_items w add_value levels (elements_of element) x; add w "]"
  | _, Type (Vector, [item]) ->
      add w "#["; add_items w add_value levels (items_of item x) 0; add w "]"
  | _, Type (Lvar, [content]) ->
      let cell = (magic x : obj rml_runtime.cell) in
      add w ("<lvar " ^ string_of_int cell.rml_runtime.number);
      (match cell.rml_runtime.content with
         None -> ()
       | Some _ when levels == 0 -> add w " = ..."
       | Some held -> add w " = "; add_value w (levels - 1) content held);
      add w ">"
  | _, Type (Data key, arguments) ->
      (match hashtbl.find_all datatypes key with
         [] -> add w "<abstract>"
       | constructors :: _ ->
           let (name, fields) = constructors.(obj_tag x) in
           add w name;
           if fields != [] then add_fields (map (substitute (vect_of_list arguments)) fields))
  | _ -> add w "?";;

let text room shape x =
  let w = {out = buffer.new 32; limit = room.bytes} in
  add_value w room.levels shape x;
  buffer.contents w.out;;

(* The room is bounded for the sake of cyclic terms. *)
let print shape x = rml_runtime.write (text {levels = 100000; bytes = 100000000} shape x);;
