(* Usage: refusals CASE. Gives the linker objects that the driver would refuse or reorder. *)

#open "lambda";;

let global owner = {owner = owner; symbol = "x"};;

(* A module that defines [x] and evaluates these globals. *)
let compile name digest imports wanted =
  let use g = Run {defines = []; pure = false; code = Global g} in
  {unit_name = name; items = Define_constant (global name, Int 1) :: map use wanted; next_id = 0}
  |> closures.convert |> codegen.program digest imports;;

let base = compile "base" "new" [] [];;
let user = compile "user" "" [("base", "new")] [global "base"];;
let stale = compile "stale" "" [("base", "old")] [];;

let objects = function
    "sound" -> [base; user]
  | "missing" -> [user]
  | "twice" -> [base; base; user]
  | "misordered" -> [user; base]
  | "stale" -> [base; stale]
  | "disagreeing" -> [compile "fresh" "" [("base", "new")] []; stale]
  | _ -> [base; compile "user" "" [] [{owner = "base"; symbol = "y"}]];;

try let _ = link.program (objects sys.command_line.(1)) in print_string "linked"
with diagnostic.Error error -> diagnostic.report error; exit 1;;
