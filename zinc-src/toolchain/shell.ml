value open_scratch_folder : string -> string = 1 "open_scratch_folder"
and close_scratch_folder : unit -> unit = 1 "close_scratch_folder";;

let quote word =
  let part i = if word.[i] == '\'' then "'\\''" else sub_string word i 1 in
  "'" ^ concat (lists.init (string_length word) part) ^ "'";;

let variable name = try sys.getenv name with Not_found -> "";;

let sigint = 2;;

(* How a shell reports a command that SIGINT ended. *)
let interrupted = 128 + sigint;;

let succeeds command =
  flush std_err;
  let status = sys.system_command ("exec </dev/null >&2; " ^ command) in
  if status == sigint || status == 256 * interrupted then begin
    close_scratch_folder ();
    exit interrupted
  end;
  status == 0;;

let finds command = succeeds ("set -- " ^ command ^ "; command -v \"$1\" >/dev/null");;

let with_scratch_folder action =
  let parent = if host.is_folder (variable "TMPDIR") then variable "TMPDIR" else "/tmp" in
  let folder =
    try open_scratch_folder parent with sys.Sys_error cause ->
      diagnostic.fail (diagnostic.plain_error ("cannot make a temporary folder in " ^ cause)) in
  let result = try action folder with failure -> close_scratch_folder (); raise failure in
  close_scratch_folder ();
  result;;
