(* The parameters of a function are values, and those of a handler may be raw floats. So a function
   that passes itself a float that it has just computed is better off as a loop:

     let rec f x = ... f (x *. 0.5)         let f x0 = catch exit f x0 with f x -> ... exit f (...)

   Other tail calls of a function to itself are left to the code generator, which makes them jumps
   without copying the parameters. *)

#open "lambda";;
#open "lambda_tools";;

let calls g f = function
    Apply (Global callee, arguments, _) ->
      callee = g && list_length arguments == list_length f.parameters
  | _ -> false;;

let is_computed = function Prim (Instruction (opcode.Box, _), _) -> true | _ -> false;;

let passes_float g f =
  let found = ref false in
  let rec tail = function
      Apply (_, arguments, _) as term ->
        if exists is_computed arguments && calls g f term then found := true
    | term -> iter_by_position tail (fun _ -> ()) term in
  tail f.body;
  !found;;

(* The copies of the parameters would enlarge every frame of a true recursion. *)
let only_loops g f =
  let holds = ref true in
  let rec other = function
      Global mentioned -> if mentioned = g then holds := false
    | term -> iter other term
  and tail = function
      Apply (_, arguments, _) as term when calls g f term -> do_list other arguments
    | term -> iter_by_position tail other term in
  tail f.body;
  !holds;;

let as_loop fresh g f =
  let again = fresh () in
  let rec tail = function
      Apply (_, arguments, _) as term when calls g f term -> Exit (again, arguments)
    | term -> rebuild_by_position tail (fun other -> other) term in
  let initial = map (fun x -> {name = x.name; id = fresh (); unboxed = false}) f.parameters in
  let loop = {label = again; received = f.parameters; action = tail f.body} in
  redefine f initial (Catch (Exit (again, map (fun x -> Var x) initial), [loop]));;

let program p =
  let next = ref p.next_id in
  let item = function
      Define_function (g, f) when passes_float g f && only_loops g f ->
        Define_function (g, as_loop (fun () -> incr next; !next - 1) g f)
    | other -> other in
  let items = map item p.items in
  {unit_name = p.unit_name; items = items; next_id = !next};;
