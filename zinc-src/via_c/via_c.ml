let schemes = ["switch"; "plain"; "pushy"; "warped"];;

let refuse_loading image =
  if mem_assoc "load_image" (list_of_vect image.image.primitives) then
    diagnostic.plain_error "this program loads code as it runs, which `--via-c` does not allow"
    |> diagnostic.note "it uses the primitive \"load_image\", as a toplevel does"
    |> diagnostic.fail;;

let parts image =
  let program =
    {c_operations.image = image;
     c_operations.code = map_vect bytecode.decode image.image.functions} in
  let deepest = ref 0 in
  let routine f =
    let (blocks, slots) = c_blocks.of_function program f in
    deepest := max !deepest slots;
    {c_modules.blocks = blocks; c_modules.pieces = c_pieces.cut blocks} in
  let routines = init_vect (vect_length image.image.functions) routine in
  c_text.parts program routines !deepest;;

(* Starting the C compiler costs little beside compiling this many bytes. *)
let file_bytes = 60000;;

let rec in_files size file = function
    [] -> [concat (rev file)]
  | parts when size >= file_bytes -> concat (rev file) :: in_files 0 [] parts
  | part :: rest -> in_files (size + string_length part) (part :: file) rest;;

let translate scheme bytes =
  let image = image.decode bytes in
  refuse_loading image;
  let head = "/* Made by zinc build --via-c. */\n#include <zinc/via_c/" ^ scheme ^ ".h>\n" in
  let all = parts image in
  {whole = concat (head :: all); files = map (fun code -> head ^ code) (in_files 0 [] all)};;
