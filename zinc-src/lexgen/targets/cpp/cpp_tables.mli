(* [write out sets name machine] defines the C++ constant [name], an [Automaton] of cpp_runtime.hpp,
   which gives the format. Its loops must have been named in [sets], and declared. *)
value write : output_text.t -> cpp_sets.t -> string -> automaton.t -> unit;;
