(* Half the calls of a walk over a tree reach a leaf and return at once. With one level unrolled,
   every other level needs no call. A very small function is unrolled further, which also helps a
   recursion over a list: that goes deeper than the processor can predict returns. Tail calls are
   left alone, as they become jumps. *)

#open "lambda";;

let largest = 50 and most_calls = 3 and most_levels = 4 and room = 130;;

(* Gives the function with that many levels of its recursion, and the number of calls replaced. *)
let rec unrolled fresh_id g f levels =
  let is_self_call = function
      Apply (Global callee, arguments, _) ->
        callee = g && list_length arguments == list_length f.parameters
    | _ -> false in
  let inner = if levels <= 2 then f else fst (unrolled fresh_id g f (levels - 1)) in
  let calls = ref 0 in
  let rec in_tail term = lambda_tools.rebuild_by_position in_tail elsewhere term
  and elsewhere term =
    match term with
      Function _ -> term
    | Apply (_, arguments, at) when is_self_call term ->
        incr calls;
        let copy = term_copy.func fresh_id inner in
        term_ends.bind copy.parameters (map elsewhere arguments) (places.inlined at copy.body)
    | _ -> lambda_tools.rebuild elsewhere term in
  let body = in_tail f.body in
  (lambda_tools.redefine f f.parameters body, !calls);;

(* The most levels, from this many up, that fit in the room. *)
let rec levels_for size calls levels copies =
  let more = 1 + calls * copies in
  if levels == most_levels || more * size > room then levels
  else levels_for size calls (levels + 1) more;;

let unroll fresh_id g f size =
  let (once, calls) = unrolled fresh_id g f 2 in
  if calls == 0 || calls > most_calls then f
  else
    match levels_for size calls 2 (1 + calls) with
      2 -> once
    | levels -> fst (unrolled fresh_id g f levels);;

let program p =
  let ids = ref p.next_id in
  let fresh_id () = incr ids; !ids - 1 in
  let item = function
      Define_function (g, f) as definition ->
        (match term_copy.size largest f with
           Some size -> Define_function (g, unroll fresh_id g f size)
         | None -> definition)
    | other -> other in
  let items = lists.map_in_order item p.items in
  {unit_name = p.unit_name; items = items; next_id = !ids};;
