#open "printf";;
#open "c_flow";;
#open "c_modules";;

type t =
  {source : c_operations.program;
   layout : c_modules.t;
   names : string vect;
   label_rows : string vect;
   other_rows : buffer.t;
   mutable site_count : int};;

let identifier text =
  let out = buffer.new 32 and is_apart = ref false in
  for i = 0 to string_length text - 1 do
    match text.[i] with
      'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' as c ->
        if !is_apart then buffer.add_char out '_';
        buffer.add_char out c;
        is_apart := false
    | _ -> is_apart := buffer.length out > 0
  done;
  buffer.contents out;;

let start source layout =
  let given = source.c_operations.image.image.names and labels = vect_length layout.group_of in
  let name f =
    match if f < vect_length given then identifier given.(f) else "" with
      "" -> "function"
    | word -> word in
  {source = source; layout = layout; names = init_vect (vect_length layout.label_at) name;
   label_rows = make_vect labels "  {0, 0, 0, 0},\n"; other_rows = buffer.new 4096;
   site_count = labels};;

let name tables f = tables.names.(f);;

let closure_code tables f =
  sprintf "CODE(%d, %d)" tables.layout.label_at.(f).(0) (c_operations.arity tables.source f);;

let row f site roots = sprintf "  {%d, %d, %d, 0x%x},\n" f site.instruction site.depth roots;;

let site tables f place roots =
  buffer.add_string tables.other_rows (row f place roots);
  tables.site_count <- tables.site_count + 1;
  tables.site_count - 1;;

let describe_label tables label f place roots = tables.label_rows.(label) <- row f place roots;;

(* Beyond its slots, a frame may need its mark, the accumulator, a closure's code and a count. *)
let spare_words = 8;;

let text tables deepest =
  let image = tables.source.c_operations.image and frame = deepest + spare_words in
  let label number p = sprintf " \\\n  X(%d, %s, %d)" number (name tables p.owner) p.label in
  let labels number group =
    concat (map (label number) (sort.sort (fun p q -> p.label <= q.label) group.contents)) in
  concat
    (["\n/* Function, instruction, depth and roots. */\n";
      "static const struct z_site sites[] = {\n"; concat (list_of_vect tables.label_rows);
      buffer.contents tables.other_rows; "};\n\nstatic const value closure_codes[] = {\n"]
     @ lists.init (vect_length tables.names) (fun f -> "  " ^ closure_code tables f ^ ",\n")
     @ "};\n\n#define LABELS(X)" :: lists.map_indexed labels tables.layout.groups
     @ [sprintf "\n\nPROGRAM(%d, %d, %d, %d)\n" image.image.global_count
          (vect_length image.image.constants) (2 * frame) frame]);;
