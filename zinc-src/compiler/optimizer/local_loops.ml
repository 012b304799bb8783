(* A function whose calls all return to one place needs no closure and no return address: it becomes
   a handler, and its calls become exits.

     1 + (let rec f n = if n = 0 then 0 else f (n - 1) in f 9)
     1 + (catch exit f 9 with f n -> if n = 0 then 0 else exit f (n - 1))

   A place to return to is a [context]: a term that is not in tail position, with the subterms that
   are in tail position within it. The first walk notes the context of every call. When a function
   becomes a loop, its body joins the context of its callers, which may let the functions that it
   calls become loops in their turn. *)

#open "lambda";;
#open "lambda_tools";;

type context = {
  root : lambda.t;
  mutable joined : context option;
  mutable is_own : bool                 (* it is a body of the group being decided *)
};;

(* Functions that are defined together. They share their fate. *)
type group = {
  members : (variable * func) list;
  mutable callers : context list;
  mutable escapes : bool;
  mutable fate : fate;
  mutable awaited : bool                (* the second walk has met a call *)
}

and fate =
    Functions
  | Loop_here                           (* the [Catch] replaces the definition *)
  | Loop_around of lambda.t;;           (* it goes round this term, within the definition's scope *)

type meaning =
    Other
  | Member of group * func
  | Unused;;                            (* the only parameter of a member, such as [()] *)

(* The functions that a term defines, if it defines nothing else; and their scope. *)
let definitions = function
    Let (x, Function f, scope) -> Some ([x, f], scope)
  | Let_rec (bindings, scope) when for_all (function _, Function _ -> true | _ -> false) bindings ->
      Some (lists.filter_map (function x, Function f -> Some (x, f) | _ -> None) bindings, scope)
  | _ -> None;;

(* Deciding *)

let new_context root = {root = root; joined = None; is_own = false};;

let rec final context =
  match context.joined with
    None -> context
  | Some other -> let last = final other in context.joined <- Some last; last;;

(* [bodies] are the contexts of the members' bodies, and [here] is that of their definition. *)
let decide group bodies here =
  do_list (fun inside -> inside.is_own <- true) bodies;
  let outside = find_all (fun caller -> not caller.is_own) (map final group.callers) in
  do_list (fun inside -> inside.is_own <- false) bodies;
  match outside with
    only :: others when not group.escapes && for_all (fun other -> other == only) others ->
      do_list (fun inside -> inside.joined <- Some only) bodies;
      group.fate <- (if only == here then Loop_here else Loop_around only.root);
      true
  | _ -> false;;

(* Whether the code has any function that can become a loop. *)
let survey meanings code =
  let found = ref false and current = ref (new_context code) in
  let escape x =
    match meanings.(x.id) with
      Member (group, _) -> group.escapes <- true
    | Unused -> meanings.(x.id) <- Other
    | Other -> () in
  let rec tail term =
    match term with
      Var x -> escape x
    | Assign (x, contents) -> escape x; other contents
    | Apply (Var f, arguments, _) ->
        (match meanings.(f.id) with
           Member (group, func) when list_length func.parameters == list_length arguments ->
             group.callers <- !current :: group.callers
         | _ -> escape f);
        do_list other arguments
    | _ ->
        match definitions term with
          Some (members, scope) -> define members scope
        | None -> iter_by_position tail other term
  and other = function
      Const _ | Global _ -> ()
    | Var x -> escape x
    | term -> within (new_context term) term
  and within context term =
    let outer = !current in
    current := context;
    tail term;
    current := outer
  and define members scope =
    let group =
      {members = members; callers = []; escapes = false; fate = Functions; awaited = false} in
    let declare (x, f) =
      meanings.(x.id) <- Member (group, f);
      match f.parameters with [only] -> meanings.(only.id) <- Unused | _ -> () in
    do_list declare members;
    let bodies = map (fun (_, f) -> new_context f.body) members in
    do_list (fun inside -> within inside inside.root) bodies;
    tail scope;
    if decide group bodies !current then found := true in
  tail code;
  !found;;

(* Rewriting. A loop takes the number of its variable as its label. *)

let rewrite meanings code =
  (* The groups that are called below the current term and go round it, or round a term above it.
     The innermost come first, with that term. *)
  let waiting = ref [] in
  let needed f = find_all (fun x -> meanings.(x.id) != Unused) f.parameters in
  let rec visit term = surround term (translate term) []
  and translate term =
    match term with
      Apply (Var f, arguments, _) ->
        (match meanings.(f.id) with
           Member ({fate = Functions}, _) | Unused | Other -> rebuild visit term
         | Member (group, func) ->
             let given = map visit arguments in
             await group;
             if needed func == [] then Sequence (hd given, Exit (f.id, [])) else Exit (f.id, given))
    | Let (x, Function _, scope) -> definition term x scope
    | Let_rec ((x, _) :: _, scope) -> definition term x scope
    | _ -> rebuild visit term
  and definition term x scope =
    match meanings.(x.id) with
      Member ({fate = Loop_here} as group, _) -> Catch (visit scope, handlers group)
    | Member ({fate = Loop_around _}, _) -> visit scope
    | _ -> rebuild visit term
  and await group =
    match group.fate with
      Loop_around root when not group.awaited ->
        group.awaited <- true;
        waiting := (root, group) :: !waiting
    | _ -> ()
  and handlers group =
    map (fun (x, f) -> {label = x.id; received = needed f; action = visit f.body}) group.members
  and surround term translated loops =
    match !waiting with
      (root, group) :: outer when root == term ->
        waiting := outer;
        surround term translated (handlers group @ loops)
    | _ -> if loops == [] then translated else Catch (translated, loops) in
  visit code;;

let program p =
  let meanings = make_vect p.next_id Other in
  let loops_of term =
    match definitions term with
      Some ((x, _) :: _, _) as found ->
        (match meanings.(x.id) with Member ({fate = Functions}, _) -> None | _ -> found)
    | _ -> None in
  (* Fates point at terms, so those are surveyed again once their places have changed. *)
  let change code =
    let placed = loop_places.extend loops_of code in
    let _ = survey meanings placed in
    rewrite meanings placed in
  pass (fun _ code -> if survey meanings code then change code else code) p;;
