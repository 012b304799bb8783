(* A captured variable is read from the closure, which keeps all the others alive until then. The
   passes before this one make such reads later than the source has them:

     fun () -> walk start k                     fun () -> skip start + k

   Here [walk] was inlined, and [k] would keep [start] alive while [skip] runs. So it is copied
   first: [fun () -> let k = k in skip start + k]. *)

#open "lambda";;
#open "lambda_tools";;

type state = {
  fresh : unit -> int;
  (* By variable: it is bound outside the function at hand, and a closure would have to hold it. *)
  outside : bool vect;
  mutable steps_left : int
};;

(* What a term reads from the closure once it has waited, for a call or in a loop. *)
type survey = {
  self : int;                           (* the variable that is the closure itself, or -1 *)
  late : (int, variable) table.t;
  mutable merged : bool                 (* it waits in a loop, or in code that was inlined *)
};;

(* Copies take slots. Where nothing was merged the closure is seldom kept longer than in the source,
   so only a few are made. *)
let few = 3;;

(* For each item, so that the pass stays linear. *)
let most_steps = 300000;;

let step s = s.steps_left <- s.steps_left - 1;;

(* The variables beyond the table are the copies that were made for outer functions. *)
let is_outside s x = x.id >= vect_length s.outside || s.outside.(x.id);;

let declare s x = if x.id < vect_length s.outside then s.outside.(x.id) <- true;;

let rec note_captured s found term =
  step s;
  match term with
    Var x -> if is_outside s x then table.set found x.id x
  | _ -> iter (note_captured s found) term;;

let rec exits_to s handlers term =
  step s;
  match term with
    Exit (label, _) when exists (fun h -> h.label == label) handlers -> raise exc.Exit
  | _ -> iter (exits_to s handlers) term;;

let is_loop s handlers =
  s.steps_left > 0
  && (try do_list (fun h -> exits_to s handlers h.action) handlers; false with exc.Exit -> true);;

(* Follows the order of evaluation, and says whether the function may have waited by the end. *)
let rec scan s v in_tail waited term =
  let operands terms = list_it (fun operand waited -> scan s v false waited operand) terms waited in
  let loop () = v.merged <- true; note_captured s v.late term; true in
  step s;
  match term with
    Var _ | Function _ -> if waited then note_captured s v.late term; waited
  | Prim (_, terms) -> operands terms
  | Exit (_, terms) -> operands terms
  | Apply (callee, arguments, at) ->
      let waited = operands (callee :: arguments) in
      (match callee with
         _ when in_tail -> waited
       | Var f when f.id == v.self -> waited            (* the callee holds the closure anyway *)
       | _ -> if list_length at > 1 then v.merged <- true; true)
  | While _ | For _ -> loop ()
  | Catch (_, handlers) when is_loop s handlers -> loop ()
  | Catch (body, handlers) ->
      let waited = scan s v in_tail waited body in
      it_list (fun any h -> scan s v in_tail waited h.action || any) waited handlers
  | _ ->
      let before = scan_start s v waited term in
      let after = ref before in
      iter_by_position (fun last -> if scan s v in_tail before last then after := true)
        (fun _ -> ()) term;
      !after

(* The same for the subterms that are not in tail position. *)
and scan_start s v waited term =
  let waited = ref waited in
  iter_by_position (fun _ -> ()) (fun part -> waited := scan s v false !waited part) term;
  !waited;;

(* Goes down the tail positions, so that a path that never waits copies nothing. *)
let rec copy_late s self term =
  let v = {self = self; late = table.new 8; merged = false} in
  let further () = rebuild_by_position (copy_late s self) (fun part -> part) term in
  match term with
    _ when s.steps_left <= 0 -> term
  | Let _ | Let_rec _ | Sequence _ | If _ | Switch _ | Switch_int _
    when not scan_start s v false term -> further ()
  | _ ->
      let _ = scan s v true false term in
      let late = map snd (table.to_list v.late) in
      if late == [] then term
      else if table.mem v.late self || (list_length late > few && not v.merged) then further ()
      else
        let copies = map (fun x -> {name = x.name; id = s.fresh (); unboxed = false}) late in
        term_ends.bind copies (map (fun x -> Var x) late)
          (term_copy.rename (combine (late, copies)) term);;

(* How many variables the terms capture; two, if there is no time to count. *)
let captured s self terms =
  let found = table.new 8 in
  if s.steps_left <= 0 then 2
  else begin
    do_list (note_captured s found) terms;
    table.remove found self;
    table.length found
  end;;

let rec visit s term =
  match term with
    Var _ | Global _ | Const _ -> term
  | Function _ -> definition s (-1) term
  | Let (x, (Function _ as f), body) ->
      if captured s (-1) [f] > 0 then declare s x;
      Let (x, visit s f, visit s body)
  | Let_rec (members, body) ->
      let is_data = function _, Function _ -> false | _ -> true in
      if exists is_data members || captured s (-1) (map snd members) > 0 then
        iter_binders (declare s) term;
      Let_rec (map (fun (x, f) -> (x, definition s x.id f)) members, visit s body)
  | _ -> iter_binders (declare s) term; rebuild (visit s) term

and definition s self term =
  match term with
    Function f ->
      let body = if captured s self [term] > 1 then copy_late s self f.body else f.body in
      do_list (declare s) f.parameters;
      Function (redefine f f.parameters (visit s body))
  | _ -> visit s term;;

let program p =
  let outside = make_vect p.next_id false in
  p |> pass (fun fresh code ->
    let s = {fresh = fresh; outside = outside; steps_left = most_steps} in
    match code with
      Function f -> do_list (declare s) f.parameters; rebuild (visit s) code
    | _ -> visit s code);;
