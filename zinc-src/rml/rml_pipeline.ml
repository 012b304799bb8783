(* RML's passes, in order. Start reading here. *)

#open "pipeline";;

let own_forms = ["fol"; "plan"; "pruned"; "last-calls"; "factored"];;

let show job name printer form = job.watch (Printable (name, fun () -> printer form)); form;;

(* The reader's warnings are left to [parse], which reads the same text again. *)
let interface context source =
  let written = rml_parser.interface context.rml_infer.dialect (fun _ -> ()) source in
  (written, rml_infer.interface context written);;

let parse job context source =
  source
  |> rml_parser.file context.rml_infer.dialect context.rml_infer.warn
  |> show job "syntax" rml_ast_printer.file;;

let check job context interface tree =
  tree
  |> rml_infer.implementation context interface
  |> show job "typed" rml_typed_printer.implementation;;

let translate job checked =
  checked
  |> rml_to_fol.translate |> show job "fol" rml_fol_printer.program
  |> rml_factor.program |> show job "plan" rml_plan_printer.program
  |> rml_prune.program |> show job "pruned" rml_plan_printer.program
  |> rml_last_calls.program |> show job "last-calls" rml_plan_printer.program
  |> rml_tidy.program |> rml_forget.program |> show job "factored" rml_plan_printer.program
  |> rml_lower.program
  |> (fun program -> job.watch (Lowered program); program);;
