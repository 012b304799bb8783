(* generate SEED COUNT prints a specification of random rules that compares itself with the naive
   matcher. Its actions compile only if every capture has the type that is expected. An odd seed
   adds a refill handler. *)

#open "patterns";;
#open "naive";;
#open "printf";;

let seed = int_of_string sys.command_line.(1) and count = int_of_string sys.command_line.(2);;

let as_text pattern name =
  let text = if is_char name pattern then "string_of_char " ^ name else name in
  if not (binds name pattern) then "None; "
  else if is_optional name pattern then
    "(match " ^ name ^ " with Some " ^ name ^ " -> Some (" ^ text ^ ") | None -> None); "
  else "Some (" ^ text ^ "); ";;

let print_rule number rule =
  printf "and rule%d = %s\n" number (if rule.shortest then "shortest" else "parse");
  let print_clause index pattern =
    printf "  | %s { (%d, [%s]) }\n" (show pattern) index
      (concat (map (as_text (plain pattern)) names));
    index + 1 in
  let _ = it_list print_clause 0 rule.clauses in ();;

let all = rules seed count;;

if seed mod 2 = 1 then print_string "refill { fun resume lexbuf -> resume lexbuf }\n";
print_string "rule skip = parse _ { () }\n";
for number = 0 to count - 1 do print_rule number all.(number) done;
printf "{ naive.check %d [|\n" seed;
for number = 0 to count - 1 do printf "  rule%d;\n" number done;
print_string "|] skip }\n";;
