(* Lists the tables of an object or an image, then its functions, an instruction to a line. An
   operand that indexes a table is followed by what it finds there. Nothing is trusted: an index
   may point anywhere. *)

#open "opcode";;
#open "bytecode";;

(* What objects and images have in common, with each table already in words. *)
type listing = {
  global_names : string vect;           (* an image has none *)
  primitive_names : string vect;
  constant_texts : string vect;
  function_names : string vect;
  bodies : string vect
};;

let numbers all = lists.join " " (map string_of_int (list_of_vect all));;

let entry texts i = if i >= 0 && i < vect_length texts then texts.(i) else "?";;

let padded width text = text ^ make_string (max 1 (width - string_length text)) ' ';;

(* Constants *)

(* Takes the sign, exponent and fraction of IEEE 754 apart. *)
let real_text bits =
  let byte i = int_of_char bits.[i] in
  let exponent = (byte 7 land 127) * 16 + byte 6 / 16 in
  let fraction = wire.fixed (wire.reader bits 0) 7 land (1 lsl 52 - 1) in
  let scaled mantissa power = string_of_float (ldexp (float_of_int mantissa) (power - 1075)) in
  (if byte 7 >= 128 then "-" else "")
  ^ (if exponent == 2047 then (if fraction == 0 then "infinity" else "nan")
     else if exponent == 0 then scaled fraction 1
     else scaled (fraction + 1 lsl 52) exponent);;

let constant_text function_names = function
    image.Integer n -> string_of_int n
  | image.Real bits -> real_text bits
  | image.Text text -> "\"" ^ string_for_read text ^ "\""
  | image.Symbol (key, shape) ->
      "symbol " ^ string_for_read key ^ (if shape = "" then "" else " of " ^ string_for_read shape)
  | image.Block (tag, fields) -> "block " ^ string_of_int tag ^ " [" ^ numbers fields ^ "]"
  | image.Closure number -> "closure of " ^ entry function_names number;;

let primitive_name (name, arity) = string_for_read name ^ "/" ^ string_of_int arity;;

(* Instructions *)

let operand_text instruction kind n =
  match kind with
    Target_operand -> "@" ^ string_of_int n
  | Targets_operand -> "@[" ^ numbers instruction.targets ^ "]"
  | _ -> string_of_int n;;

let longest_comment = 60;;

let comment listing instruction =
  let text =
    match (info instruction.op).operands with
      [Constant_operand] -> entry listing.constant_texts instruction.x
    | [Function_operand] -> entry listing.function_names instruction.x
    | [Primitive_operand] -> entry listing.primitive_names instruction.x
    | [Global_operand] when vect_length listing.global_names > 0 ->
        entry listing.global_names instruction.x
    | _ -> "" in
  if string_length text <= longest_comment then text
  else sub_string text 0 longest_comment ^ "...";;

let instruction_text listing instruction =
  let row = info instruction.op in
  let operand position kind =
    operand_text instruction kind (if position == 0 then instruction.x else instruction.y) in
  let text = lists.join " " (row.name :: lists.map_indexed operand row.operands) in
  match comment listing instruction with
    "" -> text
  | remark -> padded 24 text ^ "; " ^ remark;;

(* The whole text *)

let line out text = buffer.add_string out text; buffer.add_char out '\n';;

let section out title texts =
  if vect_length texts > 0 then begin
    line out ("\n" ^ title);
    for i = 0 to vect_length texts - 1 do
      let label = string_of_int i in
      line out (make_string (max 0 (6 - string_length label)) ' ' ^ label ^ "  " ^ texts.(i))
    done
  end;;

let add_listing out listing =
  section out "globals" listing.global_names;
  section out "primitives" listing.primitive_names;
  section out "constants" listing.constant_texts;
  for i = 0 to vect_length listing.bodies - 1 do
    section out ("function " ^ string_of_int i ^ ": " ^ entry listing.function_names i)
      (map_vect (instruction_text listing) (bytecode.decode listing.bodies.(i)))
  done;;

let refusing_damage what show =
  try
    let out = buffer.new 4096 in
    show out;
    buffer.contents out
  with wire.Malformed reason ->
    diagnostic.fail (diagnostic.plain_error ("cannot read " ^ what ^ ": " ^ reason));;

(* Images *)

let is_image bytes = image.recognise bytes;;

let image_file name bytes =
  refusing_damage ("the image " ^ name) (fun out ->
    let program = image.decode bytes in
    let names = map_vect string_for_read program.image.names in
    line out ("image with " ^ string_of_int program.image.global_count ^ " globals, "
              ^ "entered at function " ^ string_of_int program.image.entry);
    add_listing out
      {global_names = [||]; primitive_names = map_vect primitive_name program.image.primitives;
       constant_texts = map_vect (constant_text names) program.image.constants;
       function_names = names; bodies = program.image.functions});;

(* Objects *)

#open "objfile";;

let as_in_image = function
    Integer n -> image.Integer n
  | Real bits -> image.Real bits
  | Literal (_, text) -> image.Text text
  | Symbol (key, shape) -> image.Symbol (key, shape)
  | Block (tag, fields) -> image.Block (tag, fields)
  | Closure number -> image.Closure number;;

let object_listing unit =
  let names = map_vect (fun each -> each.routine_name) unit.routines in
  {global_names = map_vect (fun name -> name.lambda.owner ^ "." ^ name.lambda.symbol) unit.globals;
   primitive_names = map_vect primitive_name unit.primitives;
   constant_texts = map_vect (fun data -> constant_text names (as_in_image data)) unit.constants;
   function_names = names;
   bodies = map_vect (fun each -> each.encoded) unit.routines};;

let definition_text (symbol, definition) =
  match definition with
    Constant number -> symbol ^ " is constant " ^ string_of_int number
  | Alias number -> symbol ^ " is global " ^ string_of_int number
  | Computed number -> symbol ^ " is set by initialiser " ^ string_of_int number;;

let initialiser_text initialiser =
  "function " ^ string_of_int initialiser.routine
  ^ (if initialiser.droppable then ", if used" else "");;

let object_file unit =
  refusing_damage ("the object of module " ^ unit.unit_name) (fun out ->
    line out
      ("object " ^ unit.unit_name ^ ", interface " ^ strings.hexadecimal unit.interface_digest);
    let import (name, digest) = padded 24 name ^ strings.hexadecimal digest in
    section out "imports" (vect_of_list (map import unit.imports));
    section out "uses" (vect_of_list unit.uses);
    section out "definitions" (map_vect definition_text unit.definitions);
    section out "initialisers" (map_vect initialiser_text unit.initialisers);
    add_listing out (object_listing unit));;
