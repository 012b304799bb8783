(* The machine's stack is data on the heap, and [step] only calls itself in tail position. So
   however deep an ASL program recurses, it takes none of ZINC's stack. *)
type stack =
    Empty
  | Saved of datum * stack
  | Return_to of code * stack;;

(* Stops a recursion with no end while it still fits in memory. *)
let max_depth = 5000000;;

let rec nth n environment = if n = 1 then hd environment else nth (n - 1) (tl environment);;

(* One case for each transition. [depth] is the number of entries in the stack. *)
let rec step code register stack depth =
  match code, register, stack with
    Quote n :: next, _, _ -> step next (Int n) stack depth
  | Nth n :: next, Environment entries, _ -> step next (nth n entries) stack depth
  | Clos body :: next, Environment entries, _ -> step next (Closure (body, entries)) stack depth
  | Push :: next, _, _ -> step next register (Saved (register, stack)) (depth + 1)
  | Swap :: next, _, Saved (top, below) -> step next top (Saved (register, below)) depth
  | Apply :: next, _, Saved (Closure (body, entries), below) ->
      call body (Environment (register :: entries)) next below (depth - 1)
  | Branch (yes, no) :: next, Int test, Saved (environment, below) ->
      call (if test <> 0 then yes else no) environment next below (depth - 1)
  | Operate operation :: next, Environment (Int right :: Int left :: _), _ ->
      step next (Int (operation left right)) stack depth
  | [], _, Return_to (next, below) -> step next register below (depth - 1)
  | [], _, Empty -> register
  | _ -> invalid_arg "cam.run: the code is not that of a well-typed expression"

(* A call with nothing after it needs no return address, so a loop runs in constant space. *)
and call body environment next stack depth =
  match next with
    [] -> step body environment stack depth
  | _ when depth >= max_depth -> raise Stack_full
  | _ -> step body environment (Return_to (next, stack)) (depth + 1);;

let run code entries = step code (Environment entries) Empty 0;;

let show_code code =
  let text = buffer.new 80 in
  let add = buffer.add_string text in
  let rec print code =
    add "[";
    (match code with
       [] -> ()
     | first :: rest -> print_one first; do_list (fun next -> add "; "; print_one next) rest);
    add "]"
  and print_one = function
      Quote n -> add ("Quote " ^ string_of_int n)
    | Nth n -> add ("Nth " ^ string_of_int n)
    | Clos body -> add "Clos "; print body
    | Push -> add "Push"
    | Swap -> add "Swap"
    | Apply -> add "Apply"
    | Branch (yes, no) -> add "Branch ("; print yes; add ", "; print no; add ")"
    | Operate _ -> add "Operate" in
  print code;
  buffer.contents text;;

let show_datum = function
    Int n -> string_of_int n
  | Closure _ -> "<fun>"
  | Environment _ -> "<environment>";;
