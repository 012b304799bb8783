(* The ways to compile and run the files in the current folder. *)

(* [build] is a command that makes the file [image]. *)
type compiler = {image : string; build : string};;
type way = {compiler : compiler; runner : string};;

let root = "\"$ROOT\"";;
let zinc image flags =
  {image = image; build = "zinc build --bytecode " ^ flags ^ "main.ml -o " ^ image};;
let plain = zinc "plain" "-O0 " and optimised = zinc "optimised" "";;

let separate =
  let each suffix =
    concat (map (fun m -> " " ^ m ^ suffix) ("probe" :: "float_probe" :: program.modules)) in
  {image = "separate";
   build = "sh -c 'zinc compile" ^ each ".ml" ^ " && zinc link --bytecode" ^ each ".zo"
           ^ " -o separate; status=$?; rm -f *.zo *.zi; exit $status'"};;

let seed =
  {image = "seeded";
   build = root ^ "/build/stage0/zinc0 --library " ^ root ^ "/zinc-src/stdlib main.ml -o seeded"};;

let way compiler runner = {compiler = compiler; runner = runner};;

(* The one with the least machinery, to which the others are compared. *)
let reference = way plain "zincrun --dispatch=switch --no-fuse";;

(* The default strategy, and native code where there is any. *)
let engines runtime =
  let has_native = sys.system_command "test \"$(uname -m)\" = x86_64" = 0 in
  runtime :: (if has_native then [runtime ^ " --dispatch=native"] else []);;

let quick = engines "zincrun";;

let usual =
  let strategy name = ["zincrun --dispatch=" ^ name; "zincrun --no-fuse --dispatch=" ^ name] in
  map (way optimised)
    (quick @ ["zincrun --no-fuse"] @ flat_map strategy ["switch"; "call"; "token"; "tailcall"]
     @ engines ("env ZINC_GC_STRESS=1 " ^ root ^ "/build/checked/zincrun"))
  @ map (way plain) quick;;

let seeded = map (way seed) quick;;
let linked = [way separate "zincrun"];;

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

type fault = Refused of way | Crashed of way | Differs of way;;

(* The first fault that the programs show, in the reference or in one of the ways. *)
let fault ways programs =
  program.write programs;
  let built = ref [] in
  let rec compare expected = function
      [] -> None
    | w :: rest ->
        match outcome built w with
          Unbuilt -> Some (Refused w)
        | Stopped -> Some (Crashed w)
        | Printed text when expected = None || expected = Some text -> compare (Some text) rest
        | Printed _ -> Some (Differs w) in
  compare None (reference :: ways);;
