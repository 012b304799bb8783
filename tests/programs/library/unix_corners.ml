(* What [unix] does with bad arguments, and the functions that its conformance cases leave out. *)
#open "unix";;

let tell name f =
  printf.printf "%s: %s\n" name
    (try f (); "ok" with
     | Unix_error (error, call, path) ->
       concat [call; " "; string_for_read path; ": "; error_message error]
     | Invalid_argument text -> "Invalid_argument " ^ text
     | sys.Sys_error text -> "Sys_error " ^ text);;
let drop _ = ();;
let holds name fact = printf.printf "%s: %b\n" name fact;;

let file = open "f" [O_RDWR; O_CREAT; O_EXCL] 0o600;;
do_list
  (fun (start, length) -> tell "range" (fun () -> drop (write file "abc" start length)))
  [-1, 1; 0, -1; 1, 3; max_int, max_int; 3, 0; 0, 3];;
tell "range" (fun () -> drop (read file (create_string 2) 0 3));;
fchmod file 0o640; ftruncate file 2;;
holds "fstat" ((fstat file).st_perm = 0o640 && (lstat "f").st_size = 2 && fstat file = stat "f");;
tell "seek" (fun () -> drop (lseek file (-1) SEEK_SET));;
tell "truncate" (fun () -> truncate "f" (-1));;
utimes "f" 5 7; holds "utimes" ((stat "f").st_atime = 5 && (stat "f").st_mtime = 7);;
utimes "f" 0 0; holds "now" (abs (time () - (stat "f").st_mtime) < 1000);;
close file;;
do_list (tell "closed")
  [(fun () -> close file); (fun () -> drop (read file (create_string 1) 0 1));
   (fun () -> drop (fstat file)); (fun () -> drop (dup file)); (fun () -> dup2 file stdin);
   (fun () -> drop (select [] [file] [] 0.0));
   (fun () -> let c = open_in "f" in close_in c; drop (descr_of_in_channel c));
   (fun () -> drop (close_process_in std_in)); (fun () -> drop (close_process (std_in, std_out)))];;
do_list (tell "zero byte")
  [(fun () -> unlink "f\000x"); (fun () -> rename "f" "g\000"); (fun () -> symlink "f\000" "g");
   (fun () -> execv "/bin/false" [|"false\000"|]); (fun () -> drop (system "true\000"));
   (fun () -> drop (open_process "true\000"))];;
do_list (tell "number")
  [(fun () -> kill (getpid () + 1 lsl 32) SIGCONT); (fun () -> drop (waitpid [] max_int));
   (fun () -> drop (alarm (-1))); (fun () -> drop (gmtime max_int)); (fun () -> sleep (-1));
   (fun () -> drop (select [] [] [] (0.0 /. 0.0))); (fun () -> kill (getpid ()) SIGLOST);
   (fun () -> signal SIGEMT Signal_ignore); (fun () -> signal SIGKILL (Signal_handle drop))];;
holds "no leak" (let again = open "f" [O_RDONLY] 0 in close again; again = file);;
unlink "f";;

mkdir "d" 0o700;;
for i = 1 to 300 do symlink "x" (printf.sprintf "d/a-name-of-some-length-%d" i) done;;
let folder = opendir "d";;
let rec count n =
  match (try readdir folder with End_of_file -> "") with "" -> n | _ -> count (n + 1);;
holds "readdir" (count 0 = 302 && count 0 = 0 && (rewinddir folder; count 0 = 302));;
closedir folder;;
do_list (fun f -> tell "closed folder" (fun () -> f folder))
  [(fun d -> drop (readdir d)); rewinddir; closedir];;
for i = 1 to 300 do unlink (printf.sprintf "d/a-name-of-some-length-%d" i) done; rmdir "d";;

mkfifo "p" 0o600;;
tell "no reader" (fun () -> drop (open "p" [O_WRONLY; O_NDELAY] 0));;
holds "kinds" ((stat "p").st_kind = S_FIFO && (stat "/dev/null").st_kind = S_CHR);;
unlink "p";;

let r1, w1 = pipe ();;
let r2, w2 = pipe ();;
drop (write w2 "x" 0 1);;
holds "select" (select [r2; r1; r2] [w2; w1] [r1] (-1.0) = ([r2], [w1; w2], []));;
holds "descr" (descr_of_out_channel (out_channel_of_descr w1) = w1);;

(* If the second command had inherited the first one's pipe, the first would never end. *)
let first = open_process_out "cat >/dev/null; exit 1";;
let from, into = open_process "cat; exit 2";;
holds "first" (close_process_out first = WEXITED 1);;
output_string into "line\n"; close_out into;;
holds "second" (input_line from = "line" && (try input_line from = "" with End_of_file -> true));;
holds "status" (close_process (from, into) = WEXITED 2);;

flush std_out;;
match fork () with
| 0 -> execve "/bin/sh" [|"sh"; "-c"; "kill -STOP $$; exit $CODE"|] [|"CODE=7"|]
| child ->
    holds "stopped" (match waitopt [WUNTRACED] with p, WSTOPPED _ -> p = child | _ -> false);
    holds "none ready" (fst (waitpid [WNOHANG] child) = 0);
    kill child SIGCONT;
    holds "execve" (wait () = (child, WEXITED 7));;

let shell_says command =
  let channel = open_process_in command in
  let line = input_line channel in
  drop (close_process_in channel); line;;
holds "identity"
  (shell_says "echo $PPID $(id -ru) $(id -u) $(id -rg) $(id -g)"
   = printf.sprintf "%d %d %d %d %d"
     (getpid ()) (getuid ()) (geteuid ()) (getgid ()) (getegid ()));;
holds "environment" (mem ("PATH=" ^ sys.getenv "PATH") (list_of_vect (environment ())));;
holds "clocks" (abs_float (gettimeofday () -. float_of_int (time ())) <. 100.0);;
holds "times" (abs_float ((times ()).tms_utime +. (times ()).tms_stime -. sys.time ()) <. 0.5);;
holds "alarm" (alarm 1000 = 0 && alarm 0 > 500);;
