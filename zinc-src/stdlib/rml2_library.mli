(* Internal: the standard relations of RML 2. Where one fails, its result is no value of its type,
   but [rml_runtime.fail ()]. *)

value bool_and : bool -> bool -> bool
and bool_or : bool -> bool -> bool
and bool_not : bool -> bool;;

value int_add : int -> int -> int
and int_sub : int -> int -> int
and int_mul : int -> int -> int
and int_div : int -> int -> int
and int_mod : int -> int -> int
and int_max : int -> int -> int
and int_min : int -> int -> int
and int_abs : int -> int
and int_neg : int -> int
and int_lt : int -> int -> bool
and int_le : int -> int -> bool
and int_eq : int -> int -> bool
and int_ne : int -> int -> bool
and int_ge : int -> int -> bool
and int_gt : int -> int -> bool
and int_real : int -> float
and int_string : int -> string
and int_char : int -> char
and char_int : char -> int;;

value real_add : float -> float -> float
and real_sub : float -> float -> float
and real_mul : float -> float -> float
and real_div : float -> float -> float
and real_mod : float -> float -> float
and real_pow : float -> float -> float
and real_max : float -> float -> float
and real_min : float -> float -> float
and real_abs : float -> float
and real_neg : float -> float
and real_floor : float -> float
and real_sin : float -> float
and real_cos : float -> float
and real_atan : float -> float
and real_exp : float -> float
and real_ln : float -> float
and real_sqrt : float -> float
and real_lt : float -> float -> bool
and real_le : float -> float -> bool
and real_eq : float -> float -> bool
and real_ne : float -> float -> bool
and real_ge : float -> float -> bool
and real_gt : float -> float -> bool
and real_int : float -> int
and real_string : float -> string;;

value string_int : string -> int
and string_length : string -> int
and string_nth : string -> int -> char
and string_append : string -> string -> string
and string_list : string -> char list
and list_string : char list -> string;;

value list_append : 'a list -> 'a list -> 'a list
and list_reverse : 'a list -> 'a list
and list_length : 'a list -> int
and list_member : 'a -> 'a list -> bool
and list_nth : 'a list -> int -> 'a
and list_delete : 'a list -> int -> 'a list;;

value list_vector : 'a list -> 'a vect
and vector_list : 'a vect -> 'a list
and vector_length : 'a vect -> int
and vector_nth : 'a vect -> int -> 'a;;

value lvar_new : unit -> 'a rml_runtime.cell
and lvar_get : 'a rml_runtime.cell -> 'a option
and lvar_set : 'a rml_runtime.cell -> 'a -> unit;;

value print : string -> unit
and tick : unit -> int
and clock : unit -> float;;
