(* The C library zlib, through binding.cpp. An interface of primitives needs no implementation. *)

value version : unit -> string = 1 "zlibVersion";;

value crc32 : string -> int = 1 "zlib_crc32";;

(* The level runs from 0, the quickest, to 9, the smallest. Raises [Failure] for another. *)
value compress : int -> string -> string = 2 "zlib_compress";;

(* Raises [Failure] if the data is damaged. *)
value uncompress : string -> string = 1 "zlib_uncompress";;
