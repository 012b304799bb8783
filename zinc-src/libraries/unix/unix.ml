(* Nearly everything goes through one primitive, whose operations are in runtime/libraries/unix/.
   It takes a constant constructor as its number. *)

(* The first figure is the result of the system call. *)
type outcome = Done of int vect * string list | Failed of error;;

value perform : string -> string vect -> int vect -> outcome = 3 "unix_call"
and set_handler : signal -> signal_handler -> bool = 2 "unix_signal"
and code : 'a -> int = 1 "%identity";;

let codes constructors = vect_of_list (map code constructors);;

let fail error name path = raise (Unix_error (error, name, path));;

(* A failure is blamed on the function [name] and on [path]. *)
let answer name path operation texts numbers =
  match perform operation texts numbers with
  | Done (figures, words) -> (figures, words)
  | Failed error -> fail error name path;;

let call name numbers = answer name "" name [||] numbers
and call_on name path numbers = answer name path name [|path|] numbers;;

let result (figures, _) = figures.(0)
and word (_, words) = hd words
and nothing _ = ();;

(* Errors *)

let error_message error = word (call "strerror" [|code error|]);;

let handle_unix_error f x =
  try f x with Unix_error (error, name, path) ->
    let place = if path = "" then "" else concat [" on \""; path; "\""] in
    prerr_endline
      (concat [sys.command_line.(0); ": \""; name; "\" failed"; place; ": "; error_message error]);
    exit 2;;

(* Descriptors *)

type file_descr == int;;

let stdin = 0 and stdout = 1 and stderr = 2;;

let open path flags permissions =
  result (call_on "open" path (concat_vect [|permissions|] (codes flags)));;

let transfer name descriptor bytes start length =
  if start < 0 || length < 0 || start > string_length bytes - length then
    invalid_arg ("unix__" ^ name);
  result (answer name "" name [|bytes|] [|descriptor; start; length|]);;

let read descriptor bytes start length = transfer "read" descriptor bytes start length
and write descriptor bytes start length = transfer "write" descriptor bytes start length;;

let close descriptor = nothing (call "close" [|descriptor|])
and lseek descriptor offset origin = result (call "lseek" [|descriptor; offset; code origin|])
and ftruncate descriptor length = nothing (call "ftruncate" [|descriptor; length|])
and fchmod descriptor permissions = nothing (call "fchmod" [|descriptor; permissions|])
and dup descriptor = result (call "dup" [|descriptor|])
and dup2 original copy = nothing (call "dup2" [|original; copy|]);;

let two_ends (figures, _) = (figures.(1), figures.(2));;

let pipe () = two_ends (call "pipe" [||]);;

let no_limit = -1;;

(* Seconds and nanoseconds. *)
let time_limit seconds =
  if seconds <. 0.0 || seconds >. 1e15 then [no_limit; 0]
  else if seconds >=. 0.0 then
    let whole = int_of_float seconds in
    [whole; min 999999999 (int_of_float ((seconds -. float_of_int whole) *. 1e9))]
  else fail EINVAL "select" "";;

let select readers writers exceptional seconds =
  let pairs set descriptors = flat_map (fun descriptor -> [set; descriptor]) descriptors in
  let numbers = time_limit seconds @ pairs 0 readers @ pairs 1 writers @ pairs 2 exceptional in
  let figures, _ = call "select" (vect_of_list numbers) and ready = make_vect 3 [] in
  for pair = vect_length figures / 2 downto 1 do
    let set = figures.(2 * pair - 1) in
    ready.(set) <- figures.(2 * pair) :: ready.(set)
  done;
  (ready.(0), ready.(1), ready.(2));;

(* Files *)

let kinds = [|S_REG; S_DIR; S_CHR; S_BLK; S_LNK; S_FIFO; S_SOCK|];;

let stats_of (f, _) =
  {st_dev = f.(1); st_ino = f.(2); st_kind = kinds.(f.(3)); st_perm = f.(4); st_nlink = f.(5);
   st_uid = f.(6); st_gid = f.(7); st_rdev = f.(8); st_size = f.(9);
   st_atime = f.(10); st_mtime = f.(11); st_ctime = f.(12)};;

let stat path = stats_of (call_on "stat" path [||])
and lstat path = stats_of (call_on "lstat" path [||])
and fstat descriptor = stats_of (call "fstat" [|descriptor|]);;

let access path rights = nothing (call_on "access" path (codes rights))
and unlink path = nothing (call_on "unlink" path [||])
and rmdir path = nothing (call_on "rmdir" path [||])
and chdir path = nothing (call_on "chdir" path [||])
and getcwd () = word (call "getcwd" [||])
and readlink path = word (call_on "readlink" path [||])
and mkdir path permissions = nothing (call_on "mkdir" path [|permissions|])
and mkfifo path permissions = nothing (call_on "mkfifo" path [|permissions|])
and chmod path permissions = nothing (call_on "chmod" path [|permissions|])
and truncate path length = nothing (call_on "truncate" path [|length|])
and umask mask = result (call "umask" [|mask|])
and utimes path accessed modified = nothing (call_on "utimes" path [|accessed; modified|]);;

let rename old path = nothing (answer "rename" old "rename" [|old; path|] [||])
and link old path = nothing (answer "link" path "link" [|old; path|] [||])
and symlink target path = nothing (answer "symlink" path "symlink" [|target; path|] [||]);;

(* Folders *)

(* The descriptor of a closed one is -1, which the system refuses. *)
type dir_handle = {mutable descriptor : int; mutable ahead : string list};;

let opendir path = {descriptor = result (call_on "opendir" path [||]); ahead = []};;

let readdir folder =
  match if folder.ahead = [] then snd (call "readdir" [|folder.descriptor|]) else folder.ahead with
  | [] -> raise End_of_file
  | name :: rest -> folder.ahead <- rest; name;;

let rewinddir folder =
  folder.ahead <- [];
  nothing (answer "rewinddir" "" "lseek" [||] [|folder.descriptor; 0; code SEEK_SET|]);;

let closedir folder =
  let descriptor = folder.descriptor in
  folder.descriptor <- -1;
  folder.ahead <- [];
  nothing (answer "closedir" "" "close" [||] [|descriptor|]);;

(* Processes *)

let environment () = vect_of_list (snd (call "environment" [||]));;

let getpid () = result (call "getpid" [||])
and getppid () = result (call "getppid" [||])
and getuid () = result (call "getuid" [||])
and geteuid () = result (call "geteuid" [||])
and getgid () = result (call "getgid" [||])
and getegid () = result (call "getegid" [||])
and fork () = result (call "fork" [||]);;

let execute name path words numbers =
  nothing (answer name path name (concat_vect [|path|] words) numbers);;

let execv path arguments = execute "execv" path arguments [||]
and execvp path arguments = execute "execvp" path arguments [||]
and execve path arguments environment =
  execute "execve" path (concat_vect arguments environment) [|vect_length arguments|];;

let wait_as name flags process =
  let f, _ = answer name "" "waitpid" [||] (concat_vect [|process|] (codes flags)) in
  match f.(1) with
  | 0 -> (f.(0), WEXITED f.(2))
  | 1 -> (f.(0), WSIGNALED (f.(2), f.(3) != 0))
  | _ -> (f.(0), WSTOPPED f.(2));;

let any_child = -1;;

let wait () = wait_as "wait" [] any_child
and waitopt flags = wait_as "waitopt" flags any_child
and waitpid flags process = wait_as "waitpid" flags process;;

(* Commands *)

let inherited = -1;;

let shell name command input output =
  result (answer name "" "spawn" [|"/bin/sh"; "sh"; "-c"; command|] [|input; output|]);;

let system command = snd (wait_as "system" [] (shell "system" command inherited inherited));;

(* Gives [use] a new pipe. If that fails, it closes both ends; otherwise [use] sees to them. *)
let with_pipe name use =
  let reading, writing = two_ends (answer name "" "private_pipe" [||] [||]) in
  try use reading writing with Unix_error _ as failure ->
    close reading; close writing; raise failure;;

type pipes = From of in_channel | To of out_channel | Both of in_channel * out_channel;;

let commands = ref ([] : (pipes * int) list);;

let started pipes process = commands := (pipes, process) :: !commands;;

let open_process_in command =
  with_pipe "open_process_in" (fun reading output ->
    let process = shell "open_process_in" command inherited output in
    let channel = in_channel_of_descr reading in
    close output; started (From channel) process; channel);;

let open_process_out command =
  with_pipe "open_process_out" (fun input writing ->
    let process = shell "open_process_out" command input inherited in
    let channel = out_channel_of_descr writing in
    close input; started (To channel) process; channel);;

let open_process command =
  with_pipe "open_process" (fun input writing ->
    with_pipe "open_process" (fun reading output ->
      let process = shell "open_process" command input output in
      let from = in_channel_of_descr reading and into = out_channel_of_descr writing in
      close input; close output; started (Both (from, into)) process; (from, into)));;

(* The command is waited for even if some of its input was lost. *)
let finish name pipes =
  let process = try assoc pipes !commands with Not_found -> fail EBADF name "" in
  let reap () =
    (match pipes with From c -> close_in c | Both (c, _) -> close_in c | To _ -> ());
    commands := except (pipes, process) !commands;
    snd (wait_as name [] process) in
  (try match pipes with To c -> close_out c | Both (_, c) -> close_out c | From _ -> ()
   with sys.Sys_error _ as loss -> nothing (reap ()); raise loss);
  reap ();;

let close_process_in channel = finish "close_process_in" (From channel)
and close_process_out channel = finish "close_process_out" (To channel)
and close_process (from, into) = finish "close_process" (Both (from, into));;

(* Signals *)

let kill process signal = nothing (call "kill" [|process; code signal|]);;

let signal which handler = if not (set_handler which handler) then fail EINVAL "signal" "";;

let alarm seconds = result (call "alarm" [|seconds|]);;

(* It can fail only by being cut short. *)
let idle seconds = nothing (perform "select" [||] [|seconds; 0|]);;

let pause () = idle no_limit
and sleep seconds = idle (max seconds 0);;

(* Time *)

let seconds_of microseconds = float_of_int microseconds /. 1e6;;

let now () = result (call "gettimeofday" [||]);;

let time () = now () / 1000000
and gettimeofday () = seconds_of (now ());;

let date_of (f, _) =
  {tm_sec = f.(1); tm_min = f.(2); tm_hour = f.(3); tm_mday = f.(4); tm_mon = f.(5);
   tm_year = f.(6); tm_wday = f.(7); tm_yday = f.(8); tm_isdst = f.(9) > 0};;

let gmtime time = date_of (call "gmtime" [|time|])
and localtime time = date_of (call "localtime" [|time|]);;

let times () =
  let f, _ = call "times" [||] in
  {tms_utime = seconds_of f.(1); tms_stime = seconds_of f.(2);
   tms_cutime = seconds_of f.(3); tms_cstime = seconds_of f.(4)};;
