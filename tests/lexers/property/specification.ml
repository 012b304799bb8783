(* Prints rules as a specification for a target. The actions compile only if every capture has the
   type that is expected. The trailer lists the rules in [rules]. *)

#open "patterns";;
#open "naive";;
#open "printf";;

let ml_capture pattern name =
  let text = if is_char name pattern then "string_of_char " ^ name else name in
  if not (binds name pattern) then "None; "
  else if is_optional name pattern then
    "(match " ^ name ^ " with Some " ^ name ^ " -> Some (" ^ text ^ ") | None -> None); "
  else "Some (" ^ text ^ "); ";;

let cpp_capture pattern name =
  let kind = if is_char name pattern then "char" else "std::string_view" in
  if not (binds name pattern) then " + \" -\""
  else if is_optional name pattern then sprintf " + field<std::optional<%s>>(%s)" kind name
  else sprintf " + field<%s>(%s)" kind name;;

let action target (rule, index) pattern =
  let captures show = concat (map (show (plain pattern)) names) and clause = 10 * rule + index in
  if target = "c++" then sprintf "return std::string(\"%d\")%s;" clause (captures cpp_capture)
  else sprintf "(%d, [%s])" clause (captures ml_capture);;

let print_item target = function
  | Included other -> printf "  | @rule%d\n" other
  | Own clause ->
      printf "  | %s%s%s { %s }\n" (if clause.anchored then "^ " else "") (show clause.lexeme)
        (match clause.context with Some rest -> " / " ^ show rest | None -> "")
        (action target clause.home (whole clause));;

let print_rule target number rule =
  printf "and rule%d %s= %s\n" number (if target = "c++" then "-> std::string " else "")
    (if rule.shortest then "shortest" else "parse");
  do_list (print_item target) rule.items;
  if is_large number then
    printf "  | \"%s\" { %s }\n" (make_string 800 'Z') (action target (number, 9) Nil);;

let print target with_handler all =
  let list prefix_text separator =
    for number = 0 to vect_length all - 1 do
      printf "  %srule%d%s\n" prefix_text number separator
    done in
  if target = "ocaml" then print_string "{ let string_of_char = String.make 1 }\n";
  if with_handler && target <> "c++" then
    print_string "refill { fun resume lexbuf -> resume lexbuf }\n";
  printf "rule skip = parse _ { %s }\n" (if target = "c++" then "return;" else "()");
  for number = 0 to vect_length all - 1 do print_rule target number all.(number) done;
  if target = "c++" then begin
    print_string "{ inline std::string (Lexer::*const rules[])() = {\n";
    list "&Lexer::" ",";
    print_string "}; }\n"
  end else (print_string "{ let rules = [|\n"; list "" ";"; print_string "|];; }\n");;
