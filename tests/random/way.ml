(* The ways to compile and run the files in the current folder. *)

(* [build] is a command that makes the file [image]. *)
type compiler = {image : string; build : string};;
type way = {compiler : compiler; runner : string};;

let root = "\"$ROOT\"";;
let zinc image flags =
  {image = image; build = "zinc build --bytecode " ^ flags ^ "main.ml -o " ^ image};;
let plain = zinc "plain" "-O0 " and optimised = zinc "optimised" "";;

let separate =
  let modules = program.probes true @ program.modules in
  let each suffix = concat (map (fun m -> " " ^ m ^ suffix) modules) in
  {image = "separate";
   build = "sh -c 'zinc compile" ^ each ".ml" ^ " && zinc link --bytecode" ^ each ".zo"
           ^ " -o separate; status=$?; rm -f *.zo *.zi; exit $status'"};;

let seed =
  {image = "seeded";
   build = root ^ "/build/stage0/zinc0 --library " ^ root ^ "/zinc-src/stdlib main.ml -o seeded"};;

let way compiler runner = {compiler = compiler; runner = runner};;

(* The one with the least machinery, to which the others are compared. *)
let reference = way plain "zincrun --dispatch=switch --no-fuse";;

let is_x86 = sys.system_command "test \"$(uname -m)\" = x86_64" = 0;;

(* The default strategy, and native code where there is any. *)
let engines runtime = runtime :: (if is_x86 then [runtime ^ " --dispatch=native"] else []);;

let strategies =
  ["switch"; "call"; "token"; "tailcall"] @ (if is_x86 then ["subroutine"; "copy"] else []);;

let quick = engines "zincrun";;

let usual =
  let strategy name = ["zincrun --dispatch=" ^ name; "zincrun --no-fuse --dispatch=" ^ name] in
  map (way optimised)
    (quick @ ["zincrun --no-fuse"] @ flat_map strategy strategies
     @ engines ("env ZINC_GC_STRESS=1 " ^ root ^ "/build/checked/zincrun"));;

let seeded = map (way seed) quick;;
let linked = [way separate "zincrun"];;

(* These print readings of the heap and the stack, which are held against those of -O0. So
   each runs the plain image too. *)
let gauged = map (fun engine -> way optimised (space.confined engine)) quick;;

(* Through C, by the compiler and flags that the environment names. ZINC_EMULATOR runs the result,
   and leaves too little memory to gauge it. *)
let compiled scheme image flags =
  {image = image; build = "zinc build --via-c=" ^ scheme ^ " " ^ flags ^ "main.ml -o " ^ image};;

let in_folder = "env PATH=\"$PATH:.\" ";;
let gauged_c = space.confined in_folder;;

let through_c scheme =
  let optimised = compiled scheme "compiled" "" and unoptimised = compiled scheme "naive" "-O0 " in
  let stressed =
    {image = "stressed";
     build = "env CPPFLAGS=-DZINC_GC_STRESS " ^ (compiled scheme "stressed" "").build} in
  match (try sys.getenv "ZINC_EMULATOR" with Not_found -> "") with
    "" -> way optimised gauged_c :: map (fun c -> way c in_folder) [unoptimised; stressed]
  | emulator -> map (fun c -> way c emulator) [optimised; unoptimised];;

let describe w = w.compiler.build ^ " && " ^ w.runner ^ " " ^ w.compiler.image;;

type outcome = Unbuilt | Stopped | Printed of string;;

let read_file name =
  let channel = open_in name in
  let text = create_string (in_channel_length channel) in
  really_input channel text 0 (string_length text);
  close_in channel;
  text;;

let succeeds command = sys.system_command ("exec timeout 60 " ^ command) = 0;;

(* [built] remembers the compilers that have run on these files. *)
let outcome built w =
  let c = w.compiler in
  if not mem_assoc c !built then
    built := (c, succeeds (c.build ^ " 2>" ^ c.image ^ ".err")) :: !built;
  if not assoc c !built then Unbuilt
  else if succeeds ("env -u ZINC_DISPATCH " ^ w.runner ^ " " ^ c.image ^ " >output 2>errors")
  then Printed (read_file "output")
  else Stopped;;

type fault = Refused of way | Crashed of way | Differs of way | Exceeds of way * space.excess;;

exception Found of fault;;

(* The readings behind the latest [Exceeds]: that of -O0, and the optimised one. *)
let evidence = ref ("", "");;

(* The first fault that the programs show, in the reference or in one of the ways. *)
let fault ways programs =
  program.write programs;
  let built = ref [] in
  let output w =
    match outcome built w with
      Unbuilt -> raise (Found (Refused w))
    | Stopped -> raise (Found (Crashed w))
    | Printed text -> text in
  let judge expected w =
    if mem w gauged || w.runner = gauged_c then begin
      let unoptimised = way plain w.runner in
      let readings = output unoptimised in
      if space.without_readings readings <> expected then raise (Found (Differs unoptimised));
      match space.excess readings (output w) with
        Some (kind, plain, found) -> evidence := (plain, found); raise (Found (Exceeds (w, kind)))
      | None -> ()
    end else if space.without_readings (output w) <> expected then raise (Found (Differs w)) in
  try do_list (judge (output reference)) ways; None with Found fault -> Some fault;;
