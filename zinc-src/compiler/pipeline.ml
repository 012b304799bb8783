(* The compiler's passes, in order. Start reading here. *)

let watch job wrap program = job.watch (wrap program); program;;

let phrases job reader () =
  let next = parser.next_phrase reader in
  (match next with Some phrase -> job.watch (Parsed phrase) | None -> ());
  next;;

let interface job source =
  source
  |> parser.of_interface job.context.infer.warn
  |> phrases job
  |> infer.interface job.context;;

(* From source text to the lambda language. *)
let front_end job declared source =
  let warn = job.context.infer.warn in
  source
  |> parser.of_implementation warn
  |> phrases job
  |> infer.implementation job.context declared
  |> (fun (checked, exported) ->
        checked |> watch job Checked
        |> lower.implementation warn job.profiled |> watch job Lowered
        |> (fun program -> (program, exported)));;

let optimized job globals program =
  if not job.optimizing then program
  else optimize.program globals (fun name result -> job.watch (Optimized (name, result))) program;;

(* From there to relocatable code. *)
let back_end job globals exported program =
  program
  |> optimized job globals
  |> closures.convert |> watch job Flattened
  |> codegen.program (signature.digest exported) (job.consulted ());;
