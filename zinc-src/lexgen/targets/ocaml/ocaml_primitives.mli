(* Lines of OCaml that define all that generated code uses of the standard library, but [Lexing]. *)
value declarations : string list;;
