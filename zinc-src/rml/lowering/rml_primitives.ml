(* Arithmetic on integers is put in line, where its failure is a jump. The rest are calls of the
   library, and the optimiser copies the small ones. *)

#open "lambda";;
#open "lambda_tools";;
#open "opcode";;

let invoke global arguments =
  lambda.Apply (lambda.Global global, (if arguments == [] then [unit_value] else arguments), []);;

let runtime name = invoke (library_global "rml_runtime" name)
and runtime1 name = invoke (library_global "rml1_runtime" name);;

let failure = lambda.Const (Symbol ("std/rml_runtime.Failed", ""));;

let is_failure term = instruction Eq [term; failure];;

(* The standard relations *)

let global dialect name =
  library_global (if dialect == rml_ast.Rml1 then "rml1_library" else "rml2_library") name;;

let can_fail dialect name =
  match dialect, name with
    _, ("print" | "tick" | "clock" | "isvar") -> false
  | rml_ast.Rml1, _ -> true
  | _, ("int_add" | "int_sub" | "int_mul" | "int_div" | "int_mod" | "int_abs" | "int_neg"
       | "int_char" | "real_div" | "real_mod" | "real_pow" | "real_ln" | "real_sqrt" | "real_int"
       | "string_int" | "string_nth" | "list_nth" | "list_delete" | "vector_nth" | "lvar_set") ->
      true
  | _ -> false;;

let facts dialect name =
  {can_fail = can_fail dialect name;
   has_effect = mem name ["print"; "tick"; "clock"];
   sets_trail = name = "lvar_set" || name = "list_member" && dialect == rml_ast.Rml1};;

let named context = with_name context.fresh "operand";;

let call_library context name arguments failed =
  let result = invoke (global context.dialect name) arguments in
  if failed == failure || not (can_fail context.dialect name) then result
  else named context result (fun r -> If (is_failure r, failed, r));;

let binary operation a b = instruction operation [a; b];;

(* [a + n], which overflows if [a] is past a bound. *)
let add_constant a n failed =
  let overflows =
    if n > 0 then binary Gt a (integer (max_int - n)) else binary Lt a (integer (min_int - n)) in
  If (overflows, failed, binary Add a (integer n));;

(* A sum that has not wrapped is below [a] exactly if [b] is negative; and a difference, above. *)
let add_or_subtract context operation moved_down a b failed =
  named context (binary operation a b) (fun result ->
    let moved = binary moved_down result a in
    If (binary Lt b (integer 0), If (moved, result, failed), If (moved, failed, result)));;

(* Whether both are from 0 to 2^31 - 1, so that their product is safe. *)
let are_small a b = binary Eq (binary Lsr (binary Or a b) (integer 31)) (integer 0);;

let on_integers context name a b failed =
  let otherwise () = call_library context name [a; b] failed in
  match name, a, b with
    "int_add", _, lambda.Const (lambda.Int n) -> add_constant a n failed
  | "int_add", lambda.Const (lambda.Int n), _ -> add_constant b n failed
  | "int_add", _, _ -> add_or_subtract context Add Lt a b failed
  | "int_sub", _, lambda.Const (lambda.Int n) when n != min_int -> add_constant a (- n) failed
  | "int_sub", _, _ -> add_or_subtract context Sub Gt a b failed
  | "int_mul", _, _ -> If (are_small a b, binary Mul a b, otherwise ())
  | "int_div", _, lambda.Const (lambda.Int n) when n > 0 -> binary Div a b
  | "int_div", _, _ -> If (binary Gt b (integer 0), binary Div a b, otherwise ())
  | "int_mod", _, lambda.Const (lambda.Int n) when n != 0 -> binary Mod a b
  | "int_mod", _, _ -> If (binary Eq b (integer 0), failed, binary Mod a b)
  | _ -> otherwise ();;

let comparisons =
  ["int_lt", Lt; "int_le", Le; "int_eq", Eq; "int_ne", Ne; "int_ge", Ge; "int_gt", Gt];;

let call context name arguments failed =
  match context.dialect, name, arguments with
    rml_ast.Rml2, ("int_add" | "int_sub" | "int_mul" | "int_div" | "int_mod"), [a; b] ->
      named context a (fun a -> named context b (fun b -> on_integers context name a b failed))
  | rml_ast.Rml2, _, _ when mem_assoc name comparisons ->
      instruction (assoc name comparisons) arguments
  | _, "fail", _ -> failed
  | _ -> call_library context name arguments failed;;

(* The trail, and effects *)

let mark = runtime "mark" [];;
let undo place = runtime "undo" [place];;

let effects = field 0 Mutable (lambda.Global (library_global "rml_runtime" "effects"));;
let note_effect = runtime "leave_rml" [];;

(* Equality *)

(* ML's own comparison serves: it stops at the number of an lvar, and no type with equality holds a
   relation. *)
let equal context ty a b =
  match context.dialect, rml_unifier.resolve ty with
    rml_ast.Rml1, _ -> runtime1 "unify" [a; b]
  | _, rml_types.Named ({rml_types.owner = owner; rml_types.base = name}, _)
    when owner = rml_standard.owner && mem name ["int"; "char"; "bool"; "lvar"] -> binary Eq a b
  | _ -> binary Equal a b;;

(* RML 1 *)

let new_unknown = runtime1 "new_unknown" [];;
let follow term = runtime1 "follow" [term];;

(* A variable's tag is asked in line, which also tells [unbox_floats] that it may be no float. *)
let is_unknown term =
  let in_full = runtime1 "is_unknown" [term] in
  match term with
    Var _ ->
      let tag = Prim (External ("block_tag", []), [term]) in
      let unknown_tag = lambda.Global (library_global "rml1_runtime" "unknown_tag") in
      If (binary Eq tag unknown_tag, in_full, integer 0)
  | _ -> in_full;;

let ground term = runtime1 "ground" [term];;

let start main = runtime "start" [main];;
