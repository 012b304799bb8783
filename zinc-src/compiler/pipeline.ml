(* The compiler's passes, in order. Start reading here. *)

let phrases job reader () =
  let next = parser.next_phrase reader in
  (match next with Some phrase -> job.watch (Parsed phrase) | None -> ());
  next;;

let interface job source =
  source
  |> parser.of_interface job.context.infer.warn
  |> phrases job
  |> infer.interface job.context;;

let optimized job program =
  if not job.optimizing then program
  else optimize.program (fun name result -> job.watch (Optimized (name, result))) program;;

(* From source text to relocatable code. *)
let implementation job declared source =
  let warn = job.context.infer.warn in
  let watch wrap program = job.watch (wrap program); program in
  source
  |> parser.of_implementation warn
  |> phrases job
  |> infer.implementation job.context declared
  |> (fun (checked, exported) ->
        checked |> watch Checked
        |> lower.implementation warn |> watch Lowered
        |> optimized job
        |> closures.convert |> watch Flattened
        |> codegen.program (signature.digest exported) (job.consulted ())
        |> (fun code -> (code, exported)));;
