#open "obj";;
#open "rml_runtime";;

(* The last tag for constructors, and those above it in runtime/memory/value.hpp. *)
let unknown_tag = 0xFFEF and string_tag = 0xFFF8 and float_tag = 0xFFF9;;

let kind x =
  if not (is_block x) then Immediate
  else
    let tag = obj_tag x in
    if tag < unknown_tag then Fields
    else if tag == unknown_tag then Unknown
    else if tag == string_tag then Text
    else if tag == float_tag then Real
    else Code;;

let cell (unknown : obj) = (magic unknown : obj cell);;

(* The new block's second field is [()], which is also [None]. *)
let new_unknown () =
  let unknown = obj_block unknown_tag 2 in
  set_obj_field unknown 0 (repr (new_number ()));
  magic unknown;;

let is_unknown x = obj_tag (repr x) == unknown_tag && is_block (repr x);;

let rec end_of_chain x =
  if not (is_unknown x) then x
  else match (cell x).content with Some bound -> end_of_chain bound | None -> x;;

let follow x = magic (end_of_chain (repr x));;

(* Of two unknowns the younger is bound, which keeps the chains from an old one short. *)
let rec unify_values a b =
  let a = end_of_chain a and b = end_of_chain b in
  a == b ||
  (match kind a, kind b with
     Unknown, Unknown when (cell a).number < (cell b).number -> set (cell b) a; true
   | Unknown, _ -> set (cell a) b; true
   | _, Unknown -> set (cell b) a; true
   | Fields, Fields ->
       let size = obj_size a in
       obj_tag a == obj_tag b && size == obj_size b && (size == 0 || unify_fields a b 0 (size - 1))
   | (Text, Text | Real, Real) -> a = b
   | _ -> false)

(* The last field is a tail call, so that a list takes no stack. *)
and unify_fields a b i last =
  if i == last then unify_values (obj_field a i) (obj_field b i)
  else unify_values (obj_field a i) (obj_field b i) && unify_fields a b (i + 1) last;;

let unify a b = unify_values (repr a) (repr b);;

(* What holds no unknown is not copied: it may be a mutable value that .ml code made. *)
let rec grounded x =
  let x = end_of_chain x in
  match kind x with
    Unknown -> raise Exit
  | Fields ->
      let fields = init_vect (obj_size x) (fun i -> grounded (obj_field x i)) in
      let rec same_from i =
        i == vect_length fields || fields.(i) == obj_field x i && same_from (i + 1) in
      if same_from 0 then x
      else begin
        let copy = obj_block (obj_tag x) (obj_size x) in
        for i = 0 to obj_size x - 1 do set_obj_field copy i fields.(i) done;
        copy
      end
  | _ -> x;;

let ground x = try magic (grounded (repr x)) with Exit -> fail ();;

(* [inside] holds the unknowns that are being written, so that a cycle ends in dots. *)
let rec add_value add inside x =
  match kind x with
    Immediate -> add (string_of_int (magic x))
  | Text -> add ("\"" ^ string_for_read (magic x) ^ "\"")
  | Real -> add (rml2_library.real_string (magic x))
  | Code -> add "<relation>"
  | Fields ->
      add ("#" ^ string_of_int (obj_tag x) ^ "(");
      for i = 0 to obj_size x - 1 do
        if i > 0 then add ", ";
        add_value add inside (obj_field x i)
      done;
      add ")"
  | Unknown ->
      match cell x with
        {number = n; content = None} -> add ("_" ^ string_of_int n)
      | {number = n} when hashtbl.find_all inside n != [] -> add "..."
      | {number = n; content = Some bound} ->
          hashtbl.add inside n ();
          add_value add inside bound;
          hashtbl.remove inside n;;

let text x =
  let x = end_of_chain (repr x) in
  if kind x == Text then magic x
  else begin
    let out = buffer.new 16 in
    add_value (buffer.add_string out) (hashtbl.new 7) x;
    buffer.contents out
  end;;
