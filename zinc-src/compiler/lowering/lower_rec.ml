(* The right sides of a [let rec] only build values, so the [let]s in them can move. One that does
   not mention the group goes in front of it, and any other joins it.

   A constructor of several components copies them out of its argument, which in
   [let rec p = (1, C p)] is not finished. So the components of a recursive tuple get names of their
   own, and the constructor is given those. *)

#open "types";;
#open "typed";;

type flattening =
  {context : lower_context.t;
   (* The variables of the group, by number; each leads to its components if it is a tuple. *)
   inside : (int, expr list option ref) hashtbl.t;
   mutable hoisted : binding list;      (* last first, as is the next *)
   mutable joined : (variable * expr) list};;

let like e form = {form = form; expr_type = e.expr_type; at = e.at};;

let rec mentions f e =
  let any = exists (mentions f) in
  let in_case c = mentions f c.body || (match c.guard with Some g -> mentions f g | None -> false)
  and in_step = function Nonterminal (callee, _) -> mentions f callee | _ -> false in
  match e.form with
    Local x -> hashtbl.find_all f.inside x.id != []
  | Global _ | Literal _ | Construct (_, None) -> false
  | Tuple items -> any items
  | Vector items -> any items
  | Construct (_, Some a) -> mentions f a
  | Record fields -> any (map snd fields)
  | Field (a, _) -> mentions f a
  | Row_record fields -> any (map snd fields)
  | Row_field (a, _) -> mentions f a
  | Set_field (a, _, b) -> any [a; b]
  | Set_variable (_, a) -> mentions f a
  | Apply (callee, arguments) -> any (callee :: arguments)
  | Function cases -> exists in_case cases
  | Let (bindings, a) -> any (a :: map (fun b -> b.definition) bindings)
  | Let_rec (definitions, a) -> any (a :: map snd definitions)
  | Match (a, cases) -> mentions f a || exists in_case cases
  | Try (a, cases) -> mentions f a || exists in_case cases
  | If (a, b, c) -> any [a; b; c]
  | Sequence (a, b) -> any [a; b]
  | While (a, b) -> any [a; b]
  | For (_, a, _, b, c) -> any [a; b; c]
  | Stream items -> any (map (function Element a -> a | Splice a -> a) items)
  | Parser cases -> exists (fun c -> exists in_step c.steps || mentions f c.action) cases;;

let map_parts change e =
  match e.form with
    Tuple items -> like e (Tuple (map change items))
  | Vector items -> like e (Vector (map change items))
  | Construct (c, Some a) -> like e (Construct (c, Some (change a)))
  | Record fields -> like e (Record (map (fun (l, a) -> (l, change a)) fields))
  | Row_record fields -> like e (Row_record (map (fun (l, a) -> (l, change a)) fields))
  | _ -> e;;

let components_of f e =
  match e.form with
    Tuple items -> Some items
  | Local x -> (match hashtbl.find_all f.inside x.id with known :: _ -> !known | [] -> None)
  | _ -> None;;

let admit f x = hashtbl.add f.inside x.id (ref None);;

(* Takes the [let]s out of some data. *)
let rec strip f e =
  match e.form with
    Let (bindings, body) ->
      do_list (fun b -> bind f b.bound (strip f b.definition)) bindings;
      strip f body
  | Let_rec (definitions, body) -> add_group f definitions; strip f body
  | _ -> map_parts (strip f) e

and add_group f definitions =
  do_list (fun (x, _) -> admit f x) definitions;
  do_list (fun (x, e) -> join f x (strip f e)) definitions

and join f x e =
  let member =
    match e.form with
      Tuple items ->
        let named = map (name f) items in
        hashtbl.find f.inside x.id := Some named;
        like e (Tuple named)
    | _ -> e in
  f.joined <- (x, member) :: f.joined

and name f e =
  match e.form with
    Local _ | Global _ | Literal _ | Construct (_, None) -> e
  | _ ->
      (* Source variables have no negative numbers. *)
      let id = -1 - lower_context.fresh_label f.context in
      let x = {variable_name = "component"; id = id; assigned = false} in
      admit f x;
      join f x e;
      like e (Local x)

and bind f p e =
  if not (mentions f e) then f.hoisted <- {bound = p; definition = e} :: f.hoisted
  else
    match p.pattern_form, e.form, components_of f e with
      Any, _, _ -> ()
    | Bind (inner, x), Local original, _ ->
        lower_context.replace f.context x (lower_context.mention f.context original);
        hashtbl.add f.inside x.id (hashtbl.find f.inside original.id);
        bind f inner e
    | Bind (inner, x), _, _ -> admit f x; join f x e; bind f inner (like e (Local x))
    | Components patterns, _, Some items -> do_list2 (bind f) patterns items
    | _ -> diagnostic.fail (lower_messages.unfinished_value p.pattern_at);;

let rec spread_tuples f e =
  match e.form with
    Construct ({components = _ :: _ :: _} as c, Some ({form = Local _} as a)) ->
      (match components_of f a with
         Some items -> like e (Construct (c, Some (like a (Tuple items))))
       | None -> e)
  | _ -> map_parts (spread_tuples f) e;;

let flatten context definitions =
  let f = {context = context; inside = hashtbl.new 7; hoisted = []; joined = []} in
  add_group f definitions;
  {outside = rev f.hoisted; members = map (fun (x, e) -> (x, spread_tuples f e)) (rev f.joined)};;
