(* Each option is a class template that derives from its argument, so a lexer with all of them has
   the base [pieces<inputs<lines<base<Options>>>>]. *)

#open "cpp_rules";;

let always =
  [cpp_runtime.prelude; cpp_runtime.blocks; cpp_runtime.scanners; cpp_runtime.keywords;
   cpp_runtime.tables; cpp_runtime.readers; cpp_runtime.window; cpp_runtime.calls;
   cpp_runtime.matcher; cpp_runtime.members];;

let header_of = function
  | Lines -> cpp_runtime.lines
  | Inputs -> cpp_runtime.inputs
  | Pieces -> cpp_runtime.pieces;;

let hash_on start text =
  let hash = ref start in
  for at = 0 to string_length text - 1 do
    hash := (!hash * 251 + int_of_char text.[at]) mod 18014398509481951
  done;
  !hash;;

(* A hash of the text, so that two lexers with one struct name meet as a redefinition, and do not
   hide behind one include guard. The support code counts too: one name has one definition, even in
   a program whose lexers come from several releases. *)
let unique_name file =
  let headers = always @ map (fun (_, option) -> header_of option) option_names in
  "zinc_lex_" ^ string_of_int (hash_on (it_list (it_list hash_on) 0 headers) (source.text file));;

let write out unique options registers =
  let add = output_text.add_all out in
  let chosen = find_all (fun (_, option) -> memq option options) option_names in
  let write_flag (name, option) =
    add ["  static constexpr bool "; name; " = "; string_of_bool (memq option options); ";\n"] in
  let write_part name option otherwise =
    add ["  using "; name; " = "; unique; "::"; (if memq option options then name else otherwise);
         ";\n"] in
  let derive base (name, _) = concat [unique; "_"; name; "<"; base; ">"] in
  do_list (fun header -> add [lists.join unique header])
    (always @ map (fun (_, option) -> header_of option) chosen);
  add ["\nnamespace "; unique; " {\n\nstruct Options {\n";
       "  static constexpr std::size_t registers = "; string_of_int registers; ";\n"];
  do_list write_flag option_names;
  write_part "Counter" Lines "NoCounter";
  write_part "Pushed" Inputs "NothingPushed";
  add ["};\nusing Base = "; it_list derive (unique ^ "_base<Options>") chosen;
       ";\nusing Pin = Matcher<Options>::Pin;\n"];;
