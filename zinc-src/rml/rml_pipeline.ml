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

let translate job tracing checked =
  let fol = rml_to_fol.translate checked |> show job "fol" rml_fol_printer.program in
  let tracer = rml_tracing.passes tracing checked fol in
  fol
  |> rml_factor.program |> show job "plan" rml_plan_printer.program
  |> rml_prune.program |> show job "pruned" rml_plan_printer.program
  |> rml_last_calls.program |> show job "last-calls" rml_plan_printer.program
  |> rml_tidy.program |> rml_forget.program |> show job "factored" rml_plan_printer.program
  |> tracer.rml_tracing.add_hooks
  |> rml_lower.program
  |> tracer.rml_tracing.add_data
  |> (fun program -> job.watch (Lowered program); program);;
