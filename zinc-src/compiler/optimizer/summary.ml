(* The facts about globals: the module's own, and those that it imports. *)

#open "lambda";;

type scope =
  {own_name : string;
   own : t;
   import : string -> t option;
   imported : (string, t option) table.t;
   relied : (string, unit) table.t;
   mutable last : global * fact};;      (* a callee is asked about several times in a row *)

let no_answer = ({owner = ""; symbol = ""}, Unknown);;

let scope name import =
  {own_name = name; own = table.new 64; import = import; imported = table.new 8;
   relied = table.new 8; last = no_answer};;

let rely_on s name = if name <> s.own_name then table.set s.relied name ();;

let relied_on s = sort.sort le_string (table.keys s.relied);;

let fact_in facts g = match table.find_opt facts g.symbol with Some fact -> fact | None -> Unknown;;

let look_up s g =
  if g.owner = s.own_name then fact_in s.own g else
  match table.find_or_add s.imported g.owner (fun () -> s.import g.owner) with
    None -> Unknown
  | Some facts ->
      match fact_in facts g with
        (Same _ | Data _) as constant -> rely_on s g.owner; constant
      | fact -> fact;;

let find s g =
  if fst s.last != g then s.last <- (g, look_up s g);
  snd s.last;;

let with_template s c template =
  Code {home = s.own_name; callee_name = c.callee_name; arity = c.arity; template = template};;

(* An alias takes over what another unit vouched for. *)
let define s g fact =
  s.last <- no_answer;
  match fact with
    Code c when c.home <> s.own_name ->
        rely_on s c.home; table.set s.own g.symbol (with_template s c c.template)
  | _ -> table.set s.own g.symbol fact;;

let units_named p =
  let owners = table.new 8 in
  let note g = if g.owner <> p.unit_name then table.set owners g.owner () in
  let rec visit = function Global g -> note g | term -> lambda_tools.iter visit term in
  p.items |> do_list (function
      Define_function (_, f) -> visit f.body
    | Define_alias (_, g) -> note g
    | Run r -> visit r.code
    | Define_constant _ -> ());
  sort.sort le_string (table.keys owners);;

let largest_constant = 32;;

let is_small c =
  term_copy.size largest_constant {function_name = ""; parameters = []; body = Const c} != None;;

let export s =
  let exported = table.new (table.length s.own) in
  s.own |> table.iter (fun symbol fact ->
    match fact with
      Code _ | Same _ -> table.set exported symbol fact
    | Data (tag, fields) when is_small (Block (tag, fields)) -> table.set exported symbol fact
    | _ -> ());
  exported;;
