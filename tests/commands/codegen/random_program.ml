(* Usage: random_program SEED COUNT IMAGE [-O0]. The image runs that many random terms. It raises
   [Wrong n] if term n disagrees with the interpreter, and [Checked count] if none does. *)

#open "lambda";;
#open "terms";;

let report name t =
  op opcode.Raise [Prim (Make_block (0, Immutable), [Const (Symbol ("random." ^ name, "i")); t])];;

let run defines code = Run {defines = defines; pure = false; code = code};;

let trial n =
  let t = experiment () in
  let expected = meaning.number (meaning.eval [] t) in
  run [] (If (op opcode.Eq [t; int expected], int 0, report "Wrong" (int n)));;

let optimized program =
  if vect_length sys.command_line > 4 then program
  else optimize.program (summary.scope "random" (fun _ -> None)) (fun _ _ -> ()) program;;

let main () =
  let count = int_of_string sys.command_line.(2) in
  seed := int_of_string sys.command_line.(1);
  let trials = list_of_vect (init_vect count trial) in
  let items = run [world] (int 0) :: trials @ [run [] (report "Checked" (int count))] in
  let compiled =
    {unit_name = "random"; items = items; next_id = !next_id}
    |> optimized |> closures.convert |> codegen.program "" [] in
  files.write sys.command_line.(3) (link.program [compiled]);;

main ();;
