(* A template is measured after its own calls were inlined, so sizes cannot double along a chain of
   definitions. The allowance makes growth linear in any case, and stops a function that is applied
   to itself through a recursive type. *)

#open "lambda";;
#open "summary";;

(* The largest size that is copied. *)
let room = function known.Once -> 10 | known.In_recursion -> 36 | known.In_loop -> 40;;

let room_for_a_wish = 80;;

let allowance nodes = 200 + 3 * nodes;;

let callee s f template =
  Code {home = s.known.unit_name; callee_name = f.function_name;
        arity = list_length f.parameters; template = template};;

let declare s f = callee s f None;;

let template_for s is_self f size =
  match specialise.survey s is_self f with
    specialise.Not_recursive, wishes when size <= room known.In_loop || wishes != [] ->
      Some {original = f; size = size; wishes = wishes; is_loop = false}
  | specialise.Calls_itself, (_ :: _ as wishes)
    when list_length wishes < list_length f.parameters ->
      let wrapper = specialise.wrapper s is_self (map fst wishes) f in
      Some {original = wrapper; size = size; wishes = wishes; is_loop = true}
  | _ -> None;;

let describe s is_self f =
  callee s f
    (match term_copy.size room_for_a_wish f with
       Some size -> template_for s is_self f size
     | None -> None);;

let rec arity_of s term =
  match term with
    Function f -> list_length f.parameters
  | Apply (inner, arguments, _) -> arity_of s inner - list_length arguments
  | _ ->
      match known.about s term with
        Code c -> c.arity
      | Postponed f -> list_length f.parameters
      | _ -> 0;;

let is_granted s arguments (position, wish) =
  let argument = lists.nth arguments position in
  match wish with
    Called -> arity_of s argument > 0
  | Compared -> (match known.about s argument with Same (Const (Int _)) -> true | _ -> false);;

let pays s t arguments =
  (not t.is_loop && t.size <= room s.known.heat) || exists (is_granted s arguments) t.wishes;;

let copy_for s c arguments =
  match c.template with
    Some t when t.size < s.known.allowance && pays s t arguments ->
      s.known.allowance <- s.known.allowance - t.size - 1;
      summary.rely_on s.known.globals c.home;
      let copy = term_copy.func (fun () -> known.fresh_id s) t.original in
      let _ = census.take s.known.counts (Function copy) in
      Some copy
  | _ -> None;;
