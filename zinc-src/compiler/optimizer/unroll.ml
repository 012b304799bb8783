(* Half the calls of a walk over a tree reach a leaf and return at once. With one level unrolled,
   every other level needs no call. Tail calls are left alone, as they become jumps. *)

#open "lambda";;

let largest = 50 and most_calls = 3;;

let unroll fresh_id g f =
  let is_self_call = function
      Apply (Global callee, arguments, _) ->
        callee = g && list_length arguments == list_length f.parameters
    | _ -> false in
  let calls = ref 0 in
  let rec in_tail term = lambda_tools.rebuild_by_position in_tail elsewhere term
  and elsewhere term =
    match term with
      Function _ -> term
    | Apply (_, arguments, at) when is_self_call term ->
        incr calls;
        let copy = term_copy.func fresh_id f in
        term_ends.bind copy.parameters (map elsewhere arguments) (places.inlined at copy.body)
    | _ -> lambda_tools.rebuild elsewhere term in
  let body = in_tail f.body in
  if !calls > most_calls then f else lambda_tools.redefine f f.parameters body;;

let program p =
  let ids = ref p.next_id in
  let fresh_id () = incr ids; !ids - 1 in
  let item = function
      Define_function (g, f) when term_copy.size largest f != None ->
        Define_function (g, unroll fresh_id g f)
    | other -> other in
  let items = lists.map_in_order item p.items in
  {unit_name = p.unit_name; items = items; next_id = !ids};;
