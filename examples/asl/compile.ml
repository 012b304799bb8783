#open "syntax";;
#open "cam";;

(* The code of [e], followed by [next]. Code is built from its end, so no list is copied.

   Computing a value overwrites the environment in the register. So where a second expression will
   need that environment, [Push] saves it first, and [Swap] or [Branch] brings it back. *)
let rec emit names e next =
  match e.form with
    Integer n -> Quote n :: next
  | Name name -> Nth (index name names + 1) :: next
  | Function (name, body) -> closure names name body :: next
  | Application (f, argument) -> Push :: emit names f (apply_to names argument next)
  | If (test, yes, no) ->
      Push :: emit names test (Branch (emit names yes [], emit names no []) :: next)
  | Let (name, definition, body) ->
      (* Only its type sets this apart from (\name. body) definition. *)
      Push :: closure names name body :: apply_to names definition next

and closure names parameter body = Clos (emit (parameter :: names) body [])

(* Starts with a function in the register, and the environment on the stack. *)
and apply_to names argument next = Swap :: emit names argument (Apply :: next);;

let expression names e = emit names e [];;
