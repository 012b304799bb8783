(* A function that only takes a parameter apart, and is mostly given a written tuple for it, takes
   the components instead:

     let rec gcd (a, b) = ... gcd (b, a mod b)      let rec gcd a b = ... gcd b (a mod b)

   A local function changes only if it never escapes. A global one keeps its name, for a wrapper
   that calls the new worker; inlining the wrapper then serves the calls from other modules. *)

#open "lambda";;
#open "lambda_tools";;

(* What is known of a parameter. *)
type usage = {
  mutable whole : bool;                 (* it must stay in one piece *)
  mutable reach : int;                  (* one more than the last field that is read *)
  mutable width : int;                  (* of the written tuples that it receives *)
  mutable lead : int;                   (* those tuples, less the other arguments *)
  mutable parts : variable vect         (* what replaces it *)
};;

type meaning = Other | Parameter of usage | Callee of usage list;;

(* Each component takes a slot, and larger frames would shorten the deepest recursion. *)
let most_components = 8;;

let is_split u =
  not u.whole && u.reach > 0 && u.reach <= u.width && u.width <= most_components && u.lead >= 0;;

(* An exception also has tag 0, but others of its type have other sizes. *)
let written = function
    Prim (Make_block _, Const (Symbol _) :: _) | Const (Block (_, Symbol _ :: _)) -> None
  | Prim (Make_block (0, Immutable), components) -> Some components
  | Const (Block (0, constants)) -> Some (map (fun c -> Const c) constants)
  | _ -> None;;

(* Surveying *)

let declare meanings f =
  let parameter x =
    let u = {whole = false; reach = 0; width = 0; lead = 0; parts = [||]} in
    meanings.(x.id) <- Parameter u;
    u in
  Callee (map parameter f.parameters);;

let escape = function
    Parameter u -> u.whole <- true
  | Callee usages -> do_list (fun u -> u.whole <- true) usages
  | Other -> ();;

let rec receive usages arguments =
  match usages, arguments with
    u :: usages, argument :: arguments ->
      (match written argument with
         Some components ->
           if u.width > 0 && u.width != list_length components then u.whole <- true;
           u.width <- list_length components;
           u.lead <- u.lead + 1
       | None -> u.lead <- u.lead - 1);
      receive usages arguments
  | _ -> ();;

(* The parameters of the function that is applied, if it is known and given them all. *)
let called meanings globals callee arguments =
  let meaning =
    match callee with
      Var f -> meanings.(f.id)
    | Global g -> (match table.find_opt globals g with Some known -> known | None -> Other)
    | _ -> Other in
  match meaning with
    Callee usages when list_length arguments >= list_length usages -> usages
  | _ -> [];;

let survey meanings globals =
  let define = function x, Function f -> meanings.(x.id) <- declare meanings f | _ -> () in
  let rec visit term =
    match term with
      Var x -> escape meanings.(x.id)
    | Assign (x, contents) -> escape meanings.(x.id); visit contents
    | Prim (Field (index, Immutable), [Var x]) ->
        (match meanings.(x.id) with
           Parameter u -> if index >= u.reach then u.reach <- index + 1
         | other -> escape other)
    | Apply (callee, arguments, _) ->
        (match called meanings globals callee arguments with
           [] -> visit callee
         | usages -> receive usages arguments);
        do_list visit arguments
    | Let (x, definition, scope) -> define (x, definition); visit definition; visit scope
    | Let_rec (definitions, _) -> do_list define definitions; iter visit term
    | _ -> iter visit term in
  visit;;

(* Rewriting *)

let worker g = {owner = g.owner; symbol = g.symbol ^ "/worker"};;

let new_variable fresh name = {name = name; id = fresh (); unboxed = false};;

let rec spread usages arguments =
  match usages, arguments with
    u :: usages, argument :: arguments ->
      let components =
        if not is_split u then [argument]
        else
          match written argument with
            Some components -> components
          | None -> lists.init u.width (fun i -> field i Immutable argument) in
      components @ spread usages arguments
  | _ -> arguments;;

(* Whether [spread] would evaluate no argument twice. *)
let rec can_spread usages arguments =
  match usages, arguments with
    _ :: usages, (Var _ | Global _) :: arguments -> can_spread usages arguments
  | u :: usages, argument :: arguments ->
      (not is_split u || written argument != None) && can_spread usages arguments
  | _ -> true;;

let call fresh callee usages arguments at =
  let target = match callee with Global g -> Global (worker g) | _ -> callee in
  if can_spread usages arguments then Apply (target, spread usages arguments, at)
  else
    let names = map (fun _ -> new_variable fresh "argument") arguments in
    it_list2 (fun inner x argument -> Let (x, argument, inner))
      (Apply (target, spread usages (map (fun x -> Var x) names), at)) names arguments;;

let rewrite meanings globals fresh =
  let parameter x =
    match meanings.(x.id) with
      Parameter u when is_split u ->
        u.parts <- init_vect u.width (fun _ -> new_variable fresh x.name);
        list_of_vect u.parts
    | _ -> [x] in
  let rec visit term =
    match term with
      Prim (Field (index, _), [Var x]) ->
        (match meanings.(x.id) with Parameter u when is_split u -> Var u.parts.(index) | _ -> term)
    | Apply (callee, arguments, at) ->
        let usages = called meanings globals callee arguments in
        if exists is_split usages then call fresh callee usages (map visit arguments) at
        else rebuild visit term
    | Function f ->
        let parameters = flat_map parameter f.parameters in
        Function (redefine f parameters (visit f.body))
    | _ -> rebuild visit term in
  visit;;

let program p =
  let meanings = make_vect p.next_id Other and globals = table.new 64 and next = ref p.next_id in
  let fresh () = incr next; !next - 1 in
  let survey = survey meanings globals and rewrite = rewrite meanings globals fresh in
  do_list (function Define_function (g, f) -> table.set globals g (declare meanings f) | _ -> ())
    p.items;
  do_list (function Define_function (_, f) -> survey f.body | Run r -> survey r.code | _ -> ())
    p.items;
  let item = function
      Define_function (g, f) as original ->
        (match table.find globals g with
           Callee usages when exists is_split usages ->
             let parameters = map (fun x -> new_variable fresh x.name) f.parameters in
             let wrapper = call fresh (Global g) usages (map (fun x -> Var x) parameters) [] in
             [rebuild_item rewrite (Define_function (worker g, f));
              Define_function (g, redefine f parameters wrapper)]
         | _ -> [rebuild_item rewrite original])
    | other -> [rebuild_item rewrite other] in
  let changes = ref false in
  do_vect (function Parameter u when is_split u -> changes := true | _ -> ()) meanings;
  if not !changes then p
  else
    let items = flat_map item p.items in
    {unit_name = p.unit_name; items = items; next_id = !next};;
