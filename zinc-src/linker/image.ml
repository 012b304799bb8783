(* Writes and reads images. *)

value checksum : string -> string = 1 "checksum";;

let magic = "ZINCCODE";;
let version = 1;;
let names_section = 1 and lines_section = 2 and index_section = 3;;
let index_magic = "\255INDEX\255\255" and offset_bytes = 4 and least_indexed_bytes = 16384;;

(* Writing *)

let add_primitive out (name, arity) = wire.add_string out name; wire.add_number out arity;;

let add_constant out = function
    Integer n -> wire.add_byte out 0; wire.add_integer out n
  | Real bits -> wire.add_byte out 1; buffer.add_string out bits
  | Text text -> wire.add_byte out 2; wire.add_string out text
  | Symbol (key, shape) -> wire.add_byte out 3; wire.add_string out key; wire.add_string out shape
  | Block (tag, fields) ->
      wire.add_byte out 4; wire.add_number out tag; wire.add_list out wire.add_number fields
  | Closure number -> wire.add_byte out 5; wire.add_number out number;;

let add_section out (kind, content) = wire.add_number out kind; wire.add_string out content;;

(* Writes the items, and gives the offset of each. *)
let add_placed out add items =
  let offsets = make_vect (vect_length items) 0 in
  for i = 0 to vect_length items - 1 do offsets.(i) <- buffer.length out; add out items.(i) done;
  offsets;;

let add_placed_list out add items =
  wire.add_number out (vect_length items);
  add_placed out add items;;

let symbols_among constants =
  let found = ref [] in
  for i = vect_length constants - 1 downto 0 do
    match constants.(i) with Symbol _ -> found := i :: !found | _ -> ()
  done;
  vect_of_list !found;;

(* It lets the runtime decode only what a run needs. A small image is decoded as quickly without. *)
let index columns functions_end =
  let out = buffer.new 4096 in
  let add_column numbers =
    wire.add_number out (offset_bytes * vect_length numbers);
    do_vect (wire.add_fixed out offset_bytes) numbers in
  if functions_end >= least_indexed_bytes then begin
    do_list add_column columns;
    wire.add_fixed out offset_bytes functions_end;
    buffer.add_string out index_magic
  end;
  buffer.contents out;;

let payload_of program =
  let out = buffer.new 4096 and names = buffer.new 1024 in
  wire.add_number out program.global_count;
  wire.add_list out add_primitive program.primitives;
  let constants_at = add_placed_list out add_constant program.constants in
  let functions_at = add_placed_list out buffer.add_string program.functions in
  let names_at = add_placed names wire.add_string program.names in
  let columns = [constants_at; symbols_among program.constants; functions_at; names_at] in
  let sections =
    [(names_section, buffer.contents names); (lines_section, program.lines);
     (index_section, index columns (buffer.length out))]
    |> find_all (fun (_, content) -> content <> "") in
  wire.add_number out program.entry;
  wire.add_list out add_section (vect_of_list sections);
  buffer.contents out;;

let encode program =
  let payload = payload_of program in
  let sizes = buffer.new 16 in
  wire.add_fixed sizes 4 version;
  wire.add_fixed sizes 8 (string_length payload);
  concat [magic; buffer.contents sizes; checksum payload; payload];;

(* Reading *)

let refuse reason = raise (wire.Malformed reason);;

(* Past the [#!] line, if there is one. *)
let header_offset bytes =
  if strings.begins_with bytes "#!" then (try index_char bytes '\n' + 1 with Not_found -> 0)
  else 0;;

let starts_as_image bytes = strings.holds_at bytes (header_offset bytes) magic;;

let recognise bytes =
  starts_as_image bytes || (try executable.image_of bytes <> None with wire.Malformed _ -> true);;

let unwrapped bytes =
  if starts_as_image bytes then bytes
  else match executable.image_of bytes with Some image -> image | None -> bytes;;

let open_payload bytes =
  if not starts_as_image bytes then refuse "it is not a ZINC bytecode image";
  let input = wire.reader bytes (header_offset bytes + string_length magic) in
  let found = wire.fixed input 4 in
  if found == 0 then refuse "there is no format version 0";
  if found > version then
    refuse ("its format version is " ^ string_of_int found ^ ", which needs a newer ZINC");
  let length = wire.fixed input 8 in
  let expected = wire.raw input 8 in
  if length > wire.remaining input then refuse "it is truncated";
  if length < wire.remaining input then refuse "bytes follow its end";
  let payload = wire.raw input length in
  if checksum payload <> expected then refuse "its checksum is wrong";
  payload;;

let both first second input = let a = first input in (a, second input);;

let read_constant input =
  match wire.byte input with
    0 -> Integer (wire.integer input)
  | 1 -> Real (wire.raw input 8)
  | 2 -> Text (wire.text input)
  | 3 -> let key = wire.text input in Symbol (key, wire.text input)
  | 4 -> let tag = wire.number input in Block (tag, wire.items input wire.number)
  | 5 -> Closure (wire.number input)
  | kind -> refuse ("there is no constant of kind " ^ string_of_int kind);;

let read_names functions sections =
  match lists.assoc_opt names_section (list_of_vect sections) with
    Some content ->
      let input = wire.reader content 0 in
      map_vect (fun _ -> wire.text input) functions
  | None -> [||];;

let read_primitives input = wire.items input (both wire.text wire.number);;

let primitives_of bytes =
  let (_, primitives) = both wire.number read_primitives (wire.reader (open_payload bytes) 0) in
  list_of_vect primitives;;

let decode bytes =
  let input = wire.reader (open_payload (unwrapped bytes)) 0 in
  let global_count = wire.number input in
  let primitives = read_primitives input in
  let constants = wire.items input read_constant in
  let functions = wire.items input bytecode.extract in
  let entry = wire.number input in
  let sections = wire.items input (both wire.number wire.text) in
  if wire.remaining input > 0 then refuse "bytes are left over";
  {global_count = global_count; primitives = primitives; constants = constants;
   functions = functions; entry = entry; names = read_names functions sections;
   lines = (try assoc lines_section (list_of_vect sections) with Not_found -> "")};;

let strip bytes =
  let whole = decode bytes in
  encode
    {global_count = whole.global_count; primitives = whole.primitives; constants = whole.constants;
     functions = whole.functions; entry = whole.entry; names = [||]; lines = ""};;
