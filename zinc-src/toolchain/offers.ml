let symbol name = "zinc_primitive_" ^ name;;

(* The layout of the header's [Offer]. A zero ends the name. *)
let offer_size = 128 and arity_at = 8 and name_at = 16;;

let offer section number =
  let start = number * offer_size in
  let name = start + name_at in
  (sub_string section name (index_char_from section name '\000' - name),
   wire.fixed (wire.reader section (start + arity_at)) 8);;

let in_runtime bytes =
  let section = executable.section bytes "zinc_primitives" in
  lists.init (string_length section / offer_size) (offer section);;
