(* Walks over a finished automaton. *)

#open "automaton";;

(* Outcomes flow along the edges into states that do not accept. Each changes at most twice. *)
let outcomes machine =
  let known = make_vect (vect_length machine.states) None in
  let rec arrive earlier number =
    let state = machine.states.(number) in
    let outcome =
      match state.verdict, known.(number) with
      | Some verdict, _ -> Always verdict.winner
      | None, Some other when other <> earlier -> Varies
      | None, _ -> earlier in
    if known.(number) <> Some outcome then begin
      known.(number) <- Some outcome;
      do_list (fun edge -> arrive outcome edge.target) state.edges
    end in
  arrive Nothing 0;
  arrive Nothing machine.line_start;
  map_vect (function Some outcome -> outcome | None -> Nothing) known;;

let loop_of number state =
  let add_loop sum edge =
    if edge.target == number && edge.moves == [] then charset.inter edge.symbols charset.all_bytes
    else sum in
  it_list add_loop charset.empty state.edges;;

let loops machine = init_vect (vect_length machine.states) (fun n -> loop_of n machine.states.(n));;

(* A state has at most one edge on the end of the input, so a walk along such edges either stops,
   or joins an earlier walk, or meets itself. *)
let loops_on_eof machine =
  let count = vect_length machine.states in
  let walked = make_vect count (-1) in
  let rec walk origin number =
    if walked.(number) >= 0 then walked.(number) == origin
    else begin
      walked.(number) <- origin;
      exists (fun edge -> charset.mem charset.eof edge.symbols && walk origin edge.target)
        machine.states.(number).edges
    end in
  let rec from number = number < count && (walk number number || from (number + 1)) in
  from 0;;
