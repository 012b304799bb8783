let input_of_file file =
  let ends = exists (filename.check_suffix file) in
  if ends [".cpp"; ".cc"; ".cxx"] then Some (Cpp file)
  else if ends [".c"] then Some (C file)
  else if ends [".o"] then Some (Object file)
  else if ends [".a"] then Some (Archive file)
  else None;;

let refuse message = diagnostic.fail (diagnostic.plain_error message);;

(* Commands are lists of pieces of shell text. As in a Makefile, a variable is such text. *)

(* A compiler would take these for a flag, and for a file of flags. *)
let path file = shell.quote (if file.[0] == '-' || file.[0] == '@' then "./" ^ file else file);;

let each flag = flat_map (fun word -> [flag; shell.quote word]);;

(* What the compiler leaves behind is removed with the scratch folder. *)
let run scratch command =
  shell.succeeds (lists.join " " (("TMPDIR=" ^ shell.quote scratch) :: command));;

(* The compilers *)

let chosen_by variable language =
  match shell.variable variable with
    "" -> None
  | command when shell.finds command -> Some command
  | command ->
      refuse ("cannot find the " ^ language ^ " compiler `" ^ command ^ "`, which " ^ variable
              ^ " names");;

let cpp_compiler () =
  match chosen_by "CXX" "C++" with
    Some command -> command
  | None ->
      match lists.find_opt shell.finds ["g++"; "clang++"; "c++"] with
        Some command -> command
      | None ->
          diagnostic.plain_error "cannot find a C++ compiler: PATH has no g++, clang++ or c++"
          |> diagnostic.help "install one (on Debian, the package g++), or name it in CXX"
          |> diagnostic.fail;;

let for_cpp cxx = [cxx; "-x c++ -std=c++20 -O2"; shell.variable "CXXFLAGS"];;

let c_compiler cxx = match chosen_by "CC" "C" with Some cc -> cc | None -> cxx;;

let for_c cxx = [c_compiler cxx; "-x c -O2"; shell.variable "CFLAGS"];;

(* The installation *)

let installed name =
  let file = host.installed name in
  if host.is_file file then file else refuse ("the installation of ZINC lacks " ^ file);;

let runtime_folder = "lib/zinc/runtime";;

let in_runtime name = installed (filename.concat runtime_folder name);;

let own_archive = "libzincrun.a";;

(* Copies of the system's libraries that the runtime was built with. *)
let borrowed_archives () =
  host.entries (host.installed runtime_folder)
  |> find_all (fun name -> name <> own_archive && filename.check_suffix name ".a")
  |> sort.sort le_string
  |> map in_runtime;;

let public_headers () =
  filename.dirname (filename.dirname (installed "include/zinc/primitive.hpp"));;

value needs_whole_runtime : string -> bool = 1 "needs_whole_runtime";;

let is_lean linked =
  not exists (fun (name, _) -> needs_whole_runtime name) (image.primitives_of linked);;

(* With --library, the programs need no lib/ beside them. *)
let ready_made lean =
  let smaller = host.installed (filename.concat runtime_folder "lean-zincrun") in
  if lean && host.is_file smaller then smaller
  else filename.concat (filename.dirname (host.executable_path ())) "zincrun";;

(* Compiling *)

(* The names after the colon, in a rule that a compiler wrote for Make. *)
let prerequisites rule =
  let name = buffer.new 64 and names = ref [] in
  let finish () =
    if buffer.length name > 0 then names := buffer.contents name :: !names;
    buffer.clear name in
  let rec scan i =
    if i < string_length rule then
      match rule.[i], (if i + 1 < string_length rule then rule.[i + 1] else '\n') with
        '\\', '\n' -> finish (); scan (i + 2)
      | '\\', (' ' | '#') | '$', '$' -> buffer.add_char name rule.[i + 1]; scan (i + 2)
      | ' ', _ -> finish (); scan (i + 1)
      | '\n', _ -> ()
      | c, _ -> buffer.add_char name c; scan (i + 1) in
  scan (index_char rule ':' + 1);
  finish ();
  rev !names;;

(* Gives the object, and the files that it was made from. *)
let compile scratch request compiler number source =
  let stem = filename.concat scratch (string_of_int number ^ "-" ^ filename.basename source) in
  let object = stem ^ ".o" and rule = stem ^ ".d" in
  let command =
    compiler @ shell.variable "CPPFLAGS" :: each "-I" (request.header_folders @ [public_headers ()])
    @ ["-MMD -MT object -MF"; path rule; "-c"; path source; "-o"; path object] in
  if not (run scratch command && files.exists object) then refuse ("cannot compile " ^ source);
  (object, source :: (if files.exists rule then prerequisites (files.read rule) else []));;

(* What --via-c wrote *)

(* Vectors of two words only lengthen the way from one store to the next load. gcc's analysis of
   ranges can take minutes over a chain of a lexer's states; clang ignores that flag. *)
let for_translated =
  "-fno-pie -fno-math-errno -ffp-contract=off -fno-tree-slp-vectorize -fno-tree-vrp \
   -Wno-ignored-optimization-argument";;

(* Runs the command on as many files at once as there are processors. It finds each in $1.
   After a failure it starts no more, as they would only repeat the messages. *)
let run_on_each scratch command stems =
  let list = filename.concat scratch "stems" in
  files.write list (concat (map (fun stem -> stem ^ "\000") stems));
  let failed = path (filename.concat scratch "failed") in
  let script = ["test ! -e"; failed; "&&"] @ command @ ["|| { : >"; failed; "; exit 1; }"] in
  run scratch
    ["xargs -0 -n 1 -P \"$(nproc 2>/dev/null || echo 1)\" sh -c";
     shell.quote (lists.join " " script); "sh <"; path list];;

let require_jumps stem =
  match assembly_calls.first_suspect (files.read (stem ^ ".s")) with
    None -> ()
  | Some instruction ->
      diagnostic.plain_error "`--via-c=warped` is unsound with this C compiler and these flags"
      |> diagnostic.note ("a tail call became `" ^ instruction ^ "`, so the C stack would grow")
      |> diagnostic.help "compile with -O2, or with clang; or use another scheme"
      |> diagnostic.fail;;

let compile_translated scratch cxx scheme texts =
  let write number text =
    let stem = filename.concat scratch ("program" ^ string_of_int number) in
    files.write (stem ^ ".c") text;
    stem in
  let stems = lists.map_indexed write texts and cc = c_compiler cxx in
  let to_all command =
    if not run_on_each scratch command stems then refuse "cannot compile the program's C" in
  let compiler =
    [cc; "-x c -O2"; for_translated; shell.variable "CFLAGS"; shell.variable "CPPFLAGS"]
    @ each "-I" [public_headers ()] in
  if scheme <> "warped" then to_all (compiler @ ["-c \"$1.c\" -o \"$1.o\""])
  else begin
    to_all (compiler @ ["-fno-lto -DZINC_JUMPS_ARE_CHECKED -S \"$1.c\" -o \"$1.s\""]);
    do_list require_jumps stems;
    to_all [cc; "-c \"$1.s\" -o \"$1.o\""]
  end;
  map (fun stem -> stem ^ ".o") stems;;

(* Linking *)

let group members = "-Wl,--start-group" :: members @ ["-Wl,--end-group"];;

(* The user's libraries come before the borrowed ones, and so may take their place. *)
let link_command cxx request objects output =
  let library = function
      Archive file -> [path file]
    | Library name -> [shell.quote ("-l" ^ name)]
    | Cpp _ | C _ | Object _ | Translated _ -> [] in
  let first = if request.lean then ["main.o"; "lean.o"] else ["main.o"] in
  [cxx; shell.variable "CXXFLAGS"; "-Wl,--gc-sections"; "-o"; path output]
  @ each "-u" request.wanted @ each "-L" request.library_folders @ [shell.variable "LDFLAGS"]
  @ map path (map in_runtime first @ objects)
  @ group (path (in_runtime own_archive) :: flat_map library request.inputs)
  @ group (map path (borrowed_archives ()));;

(* Only the linker knows whether every library, and all that it needs, can be linked statically. *)
let link_objects scratch cxx request objects =
  let output = filename.concat scratch "zincrun" and log = filename.concat scratch "log" in
  let command = link_command cxx request objects output in
  let found_at_start =
    each "-Xlinker -rpath -Xlinker" (map host.canonical request.library_folders) in
  if run scratch (command @ ["-static >"; path log; "2>&1"]) then prerr_string (files.read log)
  else if not (run scratch (command @ "-no-pie" :: found_at_start)) then
    refuse "cannot link the C and C++ code with the runtime";
  files.read output;;

(* Those of the system are left out, as its headers are. *)
let library_files request name =
  let names =
    if name.[0] == ':' then [strings.from name 1]
    else ["lib" ^ name ^ ".a"; "lib" ^ name ^ ".so"] in
  request.library_folders
  |> flat_map (fun folder -> map (host.inside folder) names)
  |> find_all files.exists;;

(* For the error that [files] gives. *)
let readable file = let _ = files.read file in file;;

let link request =
  let cxx = cpp_compiler () in
  shell.with_scratch_folder (fun scratch ->
    let compiled compiler number file =
      let (object, read) = compile scratch request compiler number (readable file) in
      ([object], read) in
    let prepare number = function
        Cpp file -> compiled (for_cpp cxx) number file
      | C file -> compiled (for_c cxx) number file
      | Object file -> ([file], [readable file])
      | Archive file -> ([], [readable file])
      | Library name -> ([], library_files request name)
      | Translated (scheme, texts) -> (compile_translated scratch cxx scheme texts, []) in
    let prepared = lists.map_indexed prepare request.inputs in
    {runtime = link_objects scratch cxx request (flat_map fst prepared);
     files_read = flat_map snd prepared @ [in_runtime "main.o"; in_runtime own_archive]});;
