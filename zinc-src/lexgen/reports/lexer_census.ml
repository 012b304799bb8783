(* Counts the parts of automata. *)

#open "automaton";;
#open "regexp";;
#open "mll";;
#open "lexer_plan";;

(* The number of classes of bytes that no edge tells apart. *)
let class_count states =
  let numbers = int_lists.new () and sets = ref [charset.all_bytes] in
  let note edge =
    let known = int_lists.count numbers in
    if int_lists.number numbers (charset.key edge.symbols) == known then
      sets := charset.inter edge.symbols charset.all_bytes :: !sets in
  do_vect (fun state -> do_list note state.edges) states;
  list_length (charset.classes (vect_of_list !sets));;

let edge_count states =
  it_list (fun sum state -> sum + list_length state.edges) 0 (list_of_vect states);;

let counted number one many = string_of_int number ^ " " ^ (if number == 1 then one else many);;

let sizes plans =
  let sum count = it_list (fun total plan -> total + count plan) 0 plans in
  [counted (sum (fun plan -> list_length plan.rule.clauses)) "clause" "clauses";
   counted (sum (fun plan -> vect_length plan.machine.states)) "state" "states";
   counted (sum (fun plan -> edge_count plan.machine.states)) "transition" "transitions"];;

let line title counts = title ^ ": " ^ lists.join ", " counts ^ "\n";;

let rule_line plan =
  line ("rule " ^ plan.rule.rule_name.spelling)
    (sizes [plan] @ [counted (class_count plan.machine.states) "byte class" "byte classes";
                     counted plan.machine.register_count "register" "registers"]);;

let report plans =
  concat (map rule_line plans) ^ (if tl plans == [] then "" else line "total" (sizes plans));;
