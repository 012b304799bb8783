(* The commonly used system calls. Unless a comment says more, each function is the call of the same
   name. [#open "unix"] hides the channels [stdin], [stdout] and [stderr] behind descriptors;
   [std_in], [std_out] and [std_err] are still the channels. *)

(* The values of [errno]. Any other is [EUNKNOWNERR], and Linux reports [EWOULDBLOCK] as
   [EAGAIN]. *)
type error =
  | ENOERR | EPERM | ENOENT | ESRCH | EINTR | EIO | ENXIO | E2BIG | ENOEXEC | EBADF | ECHILD
  | EAGAIN | ENOMEM | EACCES | EFAULT | ENOTBLK | EBUSY | EEXIST | EXDEV | ENODEV | ENOTDIR
  | EISDIR | EINVAL | ENFILE | EMFILE | ENOTTY | ETXTBSY | EFBIG | ENOSPC | ESPIPE | EROFS
  | EMLINK | EPIPE | EDOM | ERANGE | EWOULDBLOCK | EINPROGRESS | EALREADY | ENOTSOCK
  | EDESTADDRREQ | EMSGSIZE | EPROTOTYPE | ENOPROTOOPT | EPROTONOSUPPORT | ESOCKTNOSUPPORT
  | EOPNOTSUPP | EPFNOSUPPORT | EAFNOSUPPORT | EADDRINUSE | EADDRNOTAVAIL | ENETDOWN | ENETUNREACH
  | ENETRESET | ECONNABORTED | ECONNRESET | ENOBUFS | EISCONN | ENOTCONN | ESHUTDOWN
  | ETOOMANYREFS | ETIMEDOUT | ECONNREFUSED | ELOOP | ENAMETOOLONG | EHOSTDOWN | EHOSTUNREACH
  | ENOTEMPTY | EPROCLIM | EUSERS | EDQUOT | ESTALE | EREMOTE | EIDRM | EDEADLK | ENOLCK | ENOSYS
  | EUNKNOWNERR;;

(* What every call raises when it fails: the code, the function's name, and its path or [""]. A
   path that holds a zero byte gives [ENOENT]. *)
exception Unix_error of error * string * string;;

value error_message : error -> string;;

(* Applies the function. If that raises [Unix_error], it writes a message to standard error and
   exits with status 2. *)
value handle_unix_error : ('a -> 'b) -> 'a -> 'b;;

(* Descriptors can be compared by [=], and stay open across [execv]. *)
type file_descr;;
value stdin : file_descr and stdout : file_descr and stderr : file_descr;;

(* [O_NDELAY] is non-blocking. The permissions are those of a new file. *)
type open_flag =
  | O_RDONLY | O_WRONLY | O_RDWR | O_NDELAY | O_APPEND | O_CREAT | O_TRUNC | O_EXCL;;
type file_perm == int;;
value open : string -> open_flag list -> file_perm -> file_descr
and close : file_descr -> unit;;

(* On a range of the string, given by its start and length; one outside it raises
   [Invalid_argument]. The count may be short, and [read] gives 0 at the end of the file. *)
value read : file_descr -> string -> int -> int -> int
and write : file_descr -> string -> int -> int -> int;;

(* Gives the new offset. *)
type seek_command = SEEK_SET | SEEK_CUR | SEEK_END;;
value lseek : file_descr -> int -> seek_command -> int;;

value ftruncate : file_descr -> int -> unit
and fchmod : file_descr -> file_perm -> unit;;

(* [dup2 a b] makes [b] a copy of [a]. *)
value dup : file_descr -> file_descr
and dup2 : file_descr -> file_descr -> unit;;

(* The end to read, and the end to write. *)
value pipe : unit -> file_descr * file_descr;;

(* Waits until some are readable, writable or exceptional, and gives those, in rising order. The
   limit is in seconds; a negative one is none. A handled signal ends the wait with [EINTR]. *)
value select :
  file_descr list -> file_descr list -> file_descr list -> float ->
    file_descr list * file_descr list * file_descr list;;

(* A new buffer on the same descriptor. Closing the channel closes the descriptor. *)
value in_channel_of_descr : file_descr -> io.in_channel = 1 "open_descriptor_in"
and out_channel_of_descr : file_descr -> io.out_channel = 1 "open_descriptor_out";;

(* Nothing is flushed. A closed channel raises [sys.Sys_error], as all failures of channels do. *)
value descr_of_in_channel : io.in_channel -> file_descr = 1 "unix_in_descriptor"
and descr_of_out_channel : io.out_channel -> file_descr = 1 "unix_out_descriptor";;

(* [st_perm] is the low 12 bits of the mode. Times are seconds since 1970. *)
type file_kind = S_REG | S_DIR | S_CHR | S_BLK | S_LNK | S_FIFO | S_SOCK;;
type stats =
  {st_dev : int; st_ino : int; st_kind : file_kind; st_perm : file_perm; st_nlink : int;
   st_uid : int; st_gid : int; st_rdev : int; st_size : int;
   st_atime : int; st_mtime : int; st_ctime : int};;
value stat : string -> stats
and lstat : string -> stats
and fstat : file_descr -> stats;;

(* Raises [Unix_error] unless all are granted. *)
type access_permission = R_OK | W_OK | X_OK | F_OK;;
value access : string -> access_permission list -> unit;;

value unlink : string -> unit
and rmdir : string -> unit
and chdir : string -> unit
and getcwd : unit -> string
and readlink : string -> string
and mkdir : string -> file_perm -> unit
and mkfifo : string -> file_perm -> unit
and chmod : string -> file_perm -> unit
and truncate : string -> int -> unit;;

(* The existing name or the target, then the new name. An error of [rename] names the first, and of
   the others the second. *)
value rename : string -> string -> unit
and link : string -> string -> unit
and symlink : string -> string -> unit;;

(* Gives the old mask. *)
value umask : int -> int;;

(* The times of access and of modification. Two zeros mean now. *)
value utimes : string -> int -> int -> unit;;

(* [readdir] gives the names in no set order, with ["."] and [".."], and then raises [End_of_file].
   A closed handle gives [EBADF]. *)
type dir_handle;;
value opendir : string -> dir_handle
and readdir : dir_handle -> string
and rewinddir : dir_handle -> unit
and closedir : dir_handle -> unit;;

(* Items [NAME=value]. For one variable there is [sys.getenv]. *)
value environment : unit -> string vect;;

value getpid : unit -> int
and getppid : unit -> int
and getuid : unit -> int
and geteuid : unit -> int
and getgid : unit -> int
and getegid : unit -> int;;

(* Gives 0 in the child. No function here flushes a channel before it starts a process: the child
   has a copy of what is buffered, and [execv] discards it. *)
value fork : unit -> int;;

(* The vector includes argument 0. [execvp] searches [PATH], and [execve] takes an environment.
   They return only by raising. *)
value execv : string -> string vect -> unit
and execvp : string -> string vect -> unit
and execve : string -> string vect -> string vect -> unit;;

(* With the system's numbers for signals. The boolean tells of a core dump. *)
type process_status = WEXITED of int | WSIGNALED of int * bool | WSTOPPED of int;;

(* For any child, or the given one. Under [WNOHANG], process 0 means that none is ready. *)
type wait_flag = WNOHANG | WUNTRACED;;
value wait : unit -> int * process_status
and waitopt : wait_flag list -> int * process_status
and waitpid : wait_flag list -> int -> int * process_status;;

(* Runs a command by `/bin/sh -c`, and waits. *)
value system : string -> process_status;;

(* The same without waiting, with a pipe from its output, to its input, or both. No other command
   inherits these pipes. *)
value open_process_in : string -> io.in_channel
and open_process_out : string -> io.out_channel
and open_process : string -> io.in_channel * io.out_channel;;

(* They close the pipes, then wait. Any other channel gives [EBADF]. *)
value close_process_in : io.in_channel -> process_status
and close_process_out : io.out_channel -> process_status
and close_process : io.in_channel * io.out_channel -> process_status;;

(* Linux lacks [SIGEMT] and [SIGLOST], which give [EINVAL]. *)
type signal =
  | SIGHUP | SIGINT | SIGQUIT | SIGILL | SIGTRAP | SIGABRT | SIGEMT | SIGFPE | SIGKILL | SIGBUS
  | SIGSEGV | SIGSYS | SIGPIPE | SIGALRM | SIGTERM | SIGURG | SIGSTOP | SIGTSTP | SIGCONT
  | SIGCHLD | SIGIO | SIGXCPU | SIGXFSZ | SIGVTALRM | SIGPROF | SIGWINCH | SIGLOST | SIGUSR1
  | SIGUSR2;;
value kill : int -> signal -> unit;;

(* A handler stays installed, and may raise an exception. It runs at the next call or turn of a
   loop, or at once if the program is waiting; a read, a write or a wait for a child then goes on.
   It does not interrupt itself, a comparison, or [sys.system_command]. *)
type signal_handler = Signal_default | Signal_ignore | Signal_handle of (unit -> unit);;
value signal : signal -> signal_handler -> unit;;

(* Waits for a handled signal. *)
value pause : unit -> unit;;

(* Asks for [SIGALRM] in so many seconds, or never if 0. Gives what was left of the last request. *)
value alarm : int -> int;;

(* In seconds. A handled signal cuts it short. *)
value sleep : int -> unit;;

(* Seconds since 1970; the second to the microsecond. *)
value time : unit -> int
and gettimeofday : unit -> float;;

(* [tm_mday] counts from 1; [tm_mon], [tm_yday] and [tm_wday] (Sunday) from 0; [tm_year] from 1900.
   [localtime] obeys `TZ`. *)
type tm =
  {tm_sec : int; tm_min : int; tm_hour : int; tm_mday : int; tm_mon : int; tm_year : int;
   tm_wday : int; tm_yday : int; tm_isdst : bool};;
value gmtime : int -> tm
and localtime : int -> tm;;

(* Seconds of user and system time: of this process, and of the children that it has waited for. *)
type process_times =
  {tms_utime : float; tms_stime : float; tms_cutime : float; tms_cstime : float};;
value times : unit -> process_times;;
