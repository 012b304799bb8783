(* A lone rule without parameters needs nothing here: runtime/matcher.hpp keeps the state of its
   automaton. Otherwise the lexer must also keep the rule that was reached, and its parameters:

     rule1_tables:
       if (in.resumes_call(slots.key)) goto resume;
       try { in.finish(rule1, state, p); }
       catch (...) { in.pause_call(slots.key, 1, pack1(std::move(text))); throw; }
     ...
     resume:
       if (in.paused_rule() == 1) { slots.rule1.emplace(in.paused_arguments()); goto rule1; }

   A paused lexer sends every rule straight to its tables, so no other code tests for a pause. *)

#open "cpp_rules";;

let forwarded name value_text = concat ["static_cast<decltype("; name; ")&&>("; value_text; ")"];;

let all_forwarded parameters =
  lists.join ", " (map (fun parameter -> forwarded parameter.called parameter.called) parameters);;

let has_state g = match g.rules with [(_, [])] -> false | _ -> true;;

let numbered g what rule = concat [g.stem; what; string_of_int rule];;

let key g = concat [g.stem; "slots."; g.stem; "key"];;

let slots g =
  if has_state g then concat ["    ::"; g.unique; "::CallKey "; g.stem; "key;\n"] else "";;

let entry g rule =
  let mix inner parameter =
    concat ["::"; g.unique; "::key_with<decltype("; parameter.called; ")>("; inner; ", ";
            parameter.called; ")"] in
  if has_state g then
    concat ["    "; key g; " = "; it_list mix (string_of_int rule) (assoc rule g.rules); ";\n"]
  else "";;

let finishing g rule =
  let input = g.stem ^ "in." in
  let finish =
    concat [input; "finish("; g.stem; "::"; numbered g "rule" rule; ", "; g.stem; "state, "; g.stem;
            "p)"] in
  let arguments =
    match assoc rule g.rules with
    | [] -> g.stem ^ "::NoArguments()"
    | parameters -> concat [numbered g "pack" rule; "("; all_forwarded parameters; ")"] in
  let pause =
    concat [input; "pause_call("; key g; ", "; string_of_int rule; ", "; arguments; ")"] in
  let guarded =
    if has_state g then
      concat ["    if ("; input; "resumes_call("; key g; ")) goto "; g.stem; "resume;\n    ";
              g.unique; "_if_it_throws("; finish; ", "; pause; ")\n"]
    else concat ["    "; finish; ";\n"] in
  if g.is_fed then
    concat [guarded; "    if ("; input; "is_waiting()) {\n      ";
            (if has_state g then pause ^ ";\n      " else ""); "return "; g.stem; "::no_result<";
            g.stem; "result>();\n    }\n"]
  else guarded;;

let resuming g =
  let go_on (rule, parameters) =
    let label = numbered g "rule" rule in
    let fill =
      if parameters == [] then ""
      else
        concat [g.stem; "slots."; label; ".emplace("; g.stem; "in.paused_arguments<";
                numbered g "arguments" rule; ">()); "] in
    concat [fill; "goto "; label; ";\n"] in
  let case other = concat ["      case "; string_of_int (fst other); ": "; go_on other] in
  if has_state g then
    concat ["  "; g.stem; "resume:\n    switch ("; g.stem; "in.paused_rule()) {\n";
            concat (map case (tl g.rules)); "      default: "; go_on (hd g.rules); "    }\n"]
  else "";;
