(* The steps that zincc and zinc share. *)

let session tool separately optimize line =
  units.start
    {units.includes = options.all line common_flags.include;
     units.library_folder =
       (match options.optional line common_flags.library with
          Some folder -> folder
        | None -> host.installed "lib/zinc");
     units.werror = options.has line common_flags.werror;
     units.optimize = optimize;
     units.separately = separately;
     units.compiler = tool.identity;
     units.kinds = tool.kinds};;

let start tool separately line =
  session tool separately (not (options.has line common_flags.unoptimized)) line;;

(* Much of what a build promotes stays alive until the link, so collecting it often gains little.
   These are 4 MB and 8 MB: twice as much would save little more time, and cost over 10 MB. *)
let collect_seldom () =
  gc.set
    {gc.minor_heap_size = 1 lsl 19; gc.major_heap_increment = 1 lsl 20; gc.space_overhead = 100;
     gc.verbose = false};;

let objects_of_main session main = collect_seldom (); link_order.of_main session main;;

let objects session file =
  if source_kind.is_interface (units.source_kinds session) file then refusal.not_a_program file;
  objects_of_main session (unit_lookup.of_file session file);;

let image session file = link.program (objects session file)
and image_of_main session main = link.program (objects_of_main session main);;

let self_contained session runtime image =
  try executable.make (units.read session runtime) image with wire.Malformed reason ->
    diagnostic.fail (diagnostic.plain_error (runtime ^ ": " ^ reason));;

(* With no optimiser, nothing looks behind the interfaces of other modules. *)
let start_unoptimized tool line = session tool false false line;;

let check session file =
  let m = unit_lookup.of_file session file in
  let compiled = on_demand.interface session m in
  if (units.found_at m).search.implementation <> None then
    (let _ = on_demand.implementation session m in ());
  units.finish session;
  on_demand.show_signature session m compiled.store.exported;;

let write session line made =
  units.finish session;
  outputs.write (units.inputs session) (options.optional line common_flags.depfile) made;;
