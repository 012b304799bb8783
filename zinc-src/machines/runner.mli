(* Runs any machine: counts its steps, traces them, and stops it at a limit. *)

type ('instruction, 'state, 'closure) machine =
  {compile : term.t -> 'instruction listing.code;
   describe : 'instruction listing.describer;
   initial : 'instruction listing.code -> 'state;
   step : operations.context -> 'state -> 'state;
   (* The result, if the state is final. *)
   final : 'state -> 'closure heap.datum option;
   (* For traces: the code about to run, and a picture for each heading. *)
   code_of : 'state -> 'instruction listing.code;
   headings : string list;
   view : 'state -> picture.t list};;

type settings = {tracing : bool; max_steps : int};;

type ending =
    Result of picture.t
  | Stuck_on of location.t * machine_error.obstacle
  | Stopped_by of machine_error.limit;;

type outcome = {ending : ending; steps : int; counters : heap.t};;

value execute : ('i, 's, 'c) machine -> settings -> term.program -> outcome;;
