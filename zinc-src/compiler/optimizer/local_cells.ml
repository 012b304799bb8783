(* A block that is only read and written, field by field, by the function that makes it need not
   exist:

     let r = ref 0 in ... r := !r + 1          let r = 0 in ... r <- r + 1

   A closure copies what it captures, so a block that a closure mentions stays. A [try] is no
   obstacle: a raise leaves the slots below the trap as they were last assigned. *)

#open "lambda";;
#open "lambda_tools";;

type meaning =
    Other
  | Candidate of int * int              (* how many functions lie around it, and its size *)
  | Split of variable vect;;

(* Each field takes a slot, and larger frames would shorten the deepest recursion. *)
let most_fields = 6;;

(* Leaves as candidates the blocks that never escape, and says whether there is any. *)
let survey meanings code =
  let depth = ref 0 and candidates = ref 0 in
  let escape x =
    match meanings.(x.id) with
      Other -> ()
    | _ -> meanings.(x.id) <- Other; decr candidates in
  let access x index =
    match meanings.(x.id) with
      Candidate (home, size) when home == !depth && index < size -> ()
    | _ -> escape x in
  let rec visit term =
    match term with
      Var x -> escape x
    | Assign (x, contents) -> escape x; visit contents
    | Prim (Field (index, _), [Var x]) -> access x index
    | Prim (Set_field (index, _), [Var x; contents]) -> access x index; visit contents
    (* The cases for other exceptions would take the variables for values of other types. *)
    | Let (_, Prim (Make_block _, Const (Symbol _) :: _), _) -> iter visit term
    | Let (x, Prim (Make_block _, fields), scope) when list_length fields <= most_fields ->
        do_list visit fields;
        meanings.(x.id) <- Candidate (!depth, list_length fields);
        incr candidates;
        visit scope
    | Function f -> incr depth; visit f.body; decr depth
    | _ -> iter visit term in
  visit code;
  !candidates > 0;;

let rewrite meanings fresh code =
  let rec visit term =
    match term with
      Prim (Field (index, _), [Var x]) ->
        (match meanings.(x.id) with Split parts -> Var parts.(index) | _ -> term)
    | Prim (Set_field (index, _), [Var x; contents]) ->
        (match meanings.(x.id) with
           Split parts -> Assign (parts.(index), visit contents)
         | _ -> rebuild visit term)
    | Let (x, Prim (Make_block _, fields), scope) when meanings.(x.id) != Other ->
        let parts = map (fun _ -> {name = x.name; id = fresh (); unboxed = false}) fields in
        meanings.(x.id) <- Split (vect_of_list parts);
        (* The last field is evaluated first, so it is bound outermost. *)
        it_list2 (fun inner part initial -> Let (part, visit initial, inner))
          (visit scope) parts fields
    | _ -> rebuild visit term in
  visit code;;

let program p =
  let meanings = make_vect p.next_id Other in
  pass (fun fresh code -> if survey meanings code then rewrite meanings fresh code else code) p;;
