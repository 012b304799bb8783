(* The modules that one command touches, and what has been made of each so far. [unit_lookup] finds
   them, [on_demand] compiles them, and [unit_cache] spares that where a compiled file will do. In
   all of these, errors raise [diagnostic.Error], and warnings are reported as they come. *)

type settings =
  {includes : string list;
   library_folder : string;
   werror : bool;
   optimize : bool;
   (* Whether modules are being compiled one by one. Then an up-to-date .zi file stands in for its
      source; otherwise compiled files serve only modules that have no source. *)
   separately : bool;
   compiler : string;                   (* its identity, for compiled files *)
   kinds : source_kind.t list};;

(* How far a module's interface has come. *)
type progress = Waiting | Started | Done of store.interface;;

(* An implementation between the two halves of the compiler. *)
type lowered =
  {job : pipeline.job;
   program : lambda.program;
   own_signature : signature.t;
   own_secrets : secrets.t;
   text_digest : string};;

(* How far its implementation has come. *)
type stage = Unread | Lowered of lowered | Busy | Compiled of store.implementation option;;

(* What the debugger does to a module: to each checked phrase, and then to all its code. *)
type instrumentation =
  {amend_phrase : type_env.t -> typed.phrase -> typed.phrase;
   amend_code : lambda.program -> lambda.program};;

(* One module. *)
type t =
  {name : string;                       (* the unit name *)
   mutable found : search.found;
   given : bool;                        (* on the command line *)
   mentions : (string, location.t) table.t;
   mutable progress : progress;
   mutable stage : stage;
   mutable observer : pipeline.representation -> unit};;

type session =
  {settings : settings;
   by_name : (string, t) table.t;
   by_place : (string, t) table.t;
   supplied : (string, string) table.t; (* texts that [read] gives in the place of a file's *)
   files_read : (string, unit) table.t;
   by_search : (string list * string, t option) table.t;  (* by the first folders, and a name *)
   known_files : file_memo.t;
   mutable started : t list;            (* those whose interfaces are being made, latest first *)
   mutable added : string list;         (* folders to search before the [includes] *)
   mutable apart : bool;                (* in the toplevel: the user's modules are not inlined *)
   mutable profiled : bool;             (* the program will be: it needs fuller line tables *)
   mutable before_compiling : string -> string -> unit;  (* is shown each source and its bytes *)
   mutable instrument : t -> instrumentation;            (* is asked once for each module *)
   warnings : warning_log.t};;

value unchanged : instrumentation;;

value start : settings -> session;;

value source_kinds : session -> source_kind.t list;;

(* Reads a file, and counts it among the [inputs]. *)
value read : session -> string -> string;;

(* For a file that matters, though it is not read through the session. *)
value count_as_input : session -> string -> unit;;

(* As [read], for a source of this module. Whatever could replace it counts too. *)
value read_source : session -> t -> string -> string;;

(* The text of a file with these bytes, which is about to be compiled. *)
value to_compile : session -> string -> string -> source.t;;

(* Every file read so far. *)
value inputs : session -> string list;;

(* Fails if there were warnings, and they count as errors. *)
value finish : session -> unit;;

value unit_name : t -> string
and found_at : t -> search.found;;

(* Asks to see the module's representations when it is compiled. *)
value observe : t -> (pipeline.representation -> unit) -> unit;;

(* Where the module first names that unit, if it was compiled in this session. *)
value mention : t -> string -> location.t option;;
