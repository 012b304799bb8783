(* [write out sets name machine] defines the C++ constant [name], an [Automaton] in the format of
   runtime/tables.hpp. Its loops must have been named in [sets], and declared. *)
value write : output_text.t -> cpp_sets.t -> string -> automaton.t -> unit;;
