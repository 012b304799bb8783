(* What later passes ask about types: see [typed.implementation]. *)

value kind_of : type_env.t -> types.t -> typed.kind
and split_arrow : type_env.t -> types.t -> (types.t * types.t) option
and shape_of : type_env.t -> types.constructor -> string
and labels_of : type_env.t -> types.t -> string list * bool;;
