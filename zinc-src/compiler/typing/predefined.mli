(* The module [builtin], and the library's types that the language itself refers to. *)

value unit_name : string;;

value items : namespace.item list;;

value int_type : types.t
and float_type : types.t
and char_type : types.t
and string_type : types.t
and bool_type : types.t
and unit_type : types.t
and exn_type : types.t;;

value stream_of : types.t -> types.t
and format_of : types.t -> types.t -> types.t -> types.t;;

(* [vect_type] is the vector of the parameter [element]. *)
value element : types.t
and vect_type : types.t;;

value unit_path : types.path
and exn_path : types.path
and vect_path : types.path
and option_path : types.path
and ref_path : types.path
and format_path : types.path;;

value unit_constructor : types.constructor
and cons_constructor : types.constructor;;

value type_of_literal : ast.literal -> types.t;;
