(* A project may have a module of its own named [Char], say, which calls the lexer. If the lexer
   named that module, each would depend on the other. So it binds what it needs to primitives, and
   binds the operators too, which a flag such as [-open Base] would replace. *)

let bind (name, its_type, primitive) =
  concat ["external "; name; " : "; its_type; " = \""; primitive; "\""];;

let alike its_type = map (fun (name, primitive) -> bind (name, its_type, primitive));;

let within name items =
  ("module " ^ name ^ " = struct") :: map (fun item -> "  " ^ item) items @ ["end"];;

let declarations =
  alike "int -> int -> int"
    [("(+)", "%addint"); ("(-)", "%subint"); ("( * )", "%mulint"); ("(/)", "%divint");
     ("(land)", "%andint"); ("(lsr)", "%lsrint")]
  @ alike "'a -> 'a -> bool"
      [("(=)", "%equal"); ("(<>)", "%notequal"); ("(<)", "%lessthan"); ("(<=)", "%lessequal");
       ("(>=)", "%greaterequal"); ("(==)", "%eq"); ("(!=)", "%noteq")]
  @ alike "bool -> bool -> bool" [("(&&)", "%sequand"); ("(||)", "%sequor")]
  @ map bind
      [("not", "bool -> bool", "%boolnot"); ("raise", "exn -> 'a", "%raise");
       ("code", "char -> int", "%identity");
       ("byte_at", "bytes -> int -> char", "%bytes_unsafe_get");
       ("char_at", "string -> int -> char", "%string_unsafe_get")]
  @ within "Array"
      (map bind
         [("make", "int -> int -> int array", "caml_make_vect");
          ("length", "int array -> int", "%array_length");
          ("get", "int array -> int -> int", "%array_safe_get");
          ("set", "int array -> int -> int -> unit", "%array_safe_set");
          ("unsafe_get", "int array -> int -> int", "%array_unsafe_get")])
  @ within "Int64"
      (alike "int64 -> int64 -> int64"
         [("sub", "%int64_sub"); ("mul", "%int64_mul"); ("logand", "%int64_and");
          ("logor", "%int64_or"); ("logxor", "%int64_xor")]
       @ map bind
           [("shift_right_logical", "int64 -> int -> int64", "%int64_lsr");
            ("of_int", "int -> int64", "%int64_of_int");
            ("to_int", "int64 -> int", "%int64_to_int")]);;
