(* Compiled files. Each holds 8 bytes that say which kind it is, a digest of the compiler that wrote
   it, a digest of the rest, and a marshalled record. They are caches: only the same compiler reads
   them back. *)

(* A .zi file. *)
type interface =
  {exported : signature.t;
   digest : string;                     (* of [exported] *)
   source_digest : string;
   inferred : bool;                     (* from the implementation, for want of a .mli *)
   assumed : objfile.stamp list};;      (* the interfaces that it was compiled against *)

(* A .zo file. *)
type implementation =
  {code : objfile.t;
   mentioned : string list;             (* the user's units that the source mentions *)
   needs : string list;                 (* the units whose values it used before optimisation *)
   offered : summary.t;
   hidden : secrets.t;
   made_from : string;                  (* the digest of its source *)
   version : string;                    (* a digest of all that decided the code *)
   inlined : (string * string) list};;  (* the units whose summaries it relies on, by version *)

(* The first argument of each identifies the compiler. *)
value encode_interface : string -> interface -> string
and encode_implementation : string -> implementation -> string;;

(* [decode_... compiler file bytes] raises [diagnostic.Error], naming the file, unless the bytes are
   what this compiler wrote. *)
value decode_interface : string -> string -> string -> interface
and decode_implementation : string -> string -> string -> implementation;;

value is_interface : string -> bool
and is_implementation : string -> bool;;
