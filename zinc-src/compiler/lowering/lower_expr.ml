(* Lambda evaluates operands right to left, as the language does, so most forms carry over as they
   are. What runs left to right becomes a chain of [Let]s. *)

#open "types";;
#open "typed";;
#open "lambda";;
#open "lambda_tools";;
#open "match_demands";;
#open "matching";;

let mutable_if condition = if condition then Mutable else Immutable;;

(* The components of a constructor lie flat in its block, so a tuple of them is taken apart. *)
let construct context c argument =
  let mutability = mutable_if (exists (fun part -> part.component_mutable) c.components) in
  let make fields =
    match c.representation with
      Numbered n -> if fields == [] then integer n else block n mutability fields
    | Symbolic _ -> block 0 mutability (Const (lower_context.symbol context c) :: fields) in
  match c.components, argument with
    _, None -> make []
  | [_], Some only -> make [only]
  | _, Some (Prim (Make_block _, fields)) -> make fields
  | _, Some (Const (Block (_, constants))) -> make (map (fun k -> Const k) constants)
  | several, Some tuple ->
      let x = lower_context.fresh context "tuple" in
      Let (x, tuple, make (lists.map_indexed (fun i _ -> field i Immutable (Var x)) several));;

let primitive_use e arity name =
  {lower_primitive.primitive = name; lower_primitive.arity = arity;
   lower_primitive.instance = e.expr_type; lower_primitive.used_at = Some e.at};;

let place context e = lower_context.place context e.at;;

(* Whether one instruction compares two values of its type. *)
let is_scalar context e =
  match lower_context.kind context e.expr_type with
    typed.Immediate | Floating -> true
  | Text | Unknown -> false;;

let is_name p =
  match p.pattern_form with Any | Bind ({pattern_form = Any}, _) -> true | _ -> false;;

(* A variable for the value that a pattern faces: the pattern's own, if it is just a name. *)
let variable_for context p =
  match p.pattern_form with
    Bind ({pattern_form = Any}, x) -> lower_context.binder context x
  | _ -> lower_context.fresh context "subject";;

(* A member of a recursive group is allocated, even if it turns out not to be recursive. *)
let allocated = function
    Const (Block (tag, (_ :: _ as constants))) ->
      Prim (Make_block (tag, Immutable), map (fun k -> Const k) constants)
  | term -> term;;

(* The limit of docs/internals/bytecode.md. The code generator enforces it too, but knows no
   places. *)
let most_arguments = 65535;;

let check_arity at arguments =
  if list_length arguments > most_arguments then
    diagnostic.fail (lower_messages.too_many_arguments at most_arguments);;

let rec expression context e =
  match e.form with
    Local x -> lower_context.mention context x
  | typed.Global {implementation = Stored path} -> Global (lower_context.global path)
  | typed.Global {implementation = Primitive (arity, name)} ->
      Function (lower_primitive.as_function context (primitive_use e arity name))
  | Literal literal -> Const (lower_context.literal context literal)
  | Tuple items -> block 0 Immutable (expressions context items)
  | Construct (c, None) -> construct context c None
  | Construct (c, Some argument) -> construct context c (Some (expression context argument))
  | Vector items -> block 0 Mutable (expressions context items)
  | Record fields ->
      block 0 (mutable_if (exists (fun (l, _) -> l.label_mutable) fields))
        (expressions context (map snd fields))
  | typed.Field (owner, l) ->
      field l.position (mutable_if l.label_mutable) (expression context owner)
  | typed.Set_field (owner, l, stored) -> store context (expression context owner) l.position stored
  | Row_record fields ->
      lower_row.build context (map (fun (label, part) -> (label, expression context part)) fields)
  | Row_field (owner, label) ->
      lower_row.field context owner.expr_type label (expression context owner)
  | Set_variable (x, stored) ->
      let (holder, i) = lower_context.home context x in
      store context (Var holder) i stored
  | typed.Apply (callee, arguments) ->
      let term = application context callee arguments in
      (match term with Apply (_, all, _) -> check_arity e.at all | _ -> ());
      term
  | typed.Function _ | Parser _ -> named context "fun" e
  | typed.Let (bindings, body) -> bind context bindings (fun () -> expression context body)
  | typed.Let_rec (definitions, body) ->
      bind_rec context definitions (fun () -> expression context body)
  | Match (matched, cases) ->
      evaluate context matched (fun subject ->
        select context e.at [subject] cases (Complain lower_messages.Cases))
  | typed.Try (body, cases) ->
      let x = lower_context.fresh context "exception" in
      let again = Continue (instruction_at (place context e) opcode.Reraise [Var x]) in
      Try (expression context body, x, select context e.at [Held x] cases again)
  | typed.If (test, yes, no) ->
      If (expression context test, expression context yes, expression context no)
  | typed.Sequence (first, second) -> Sequence (expression context first, expression context second)
  | typed.While (test, body) -> While (expression context test, expression context body)
  | typed.For (x, first, direction, last, body) ->
      For (lower_context.binder context x, expression context first, direction,
           expression context last, expression context body)
  | Stream items -> lower_stream.build context (expression context) items

and expressions context items = map (expression context) items

and store context holder i stored =
  lower_primitive.store (lower_context.kind context stored.expr_type) holder i
    (expression context stored)

and application context callee arguments =
  match callee.form, arguments with
    typed.Global {implementation = Primitive (2, "%pipe")},
    [argument; {form = Local _ | typed.Global _ | typed.Function _ | Parser _} as f] ->
      application context f [argument]
  | typed.Global {implementation = Primitive (arity, name)}, _
    when list_length arguments >= arity ->
      let terms = expressions context arguments in
      let given = lists.take arity terms and extra = lists.drop arity terms in
      let answer = lower_primitive.call context (primitive_use callee arity name) given in
      if extra == [] then answer else apply answer extra (place context callee)
  | typed.Global {implementation = Stored {types.owner = "std/eq"; base = "min" | "max" as name}},
    [first; _] when is_scalar context first ->
      lower_primitive.call context (primitive_use callee 2 ("%" ^ name))
        (expressions context arguments)
  | typed.Function (first :: _ as cases), _
    when list_length first.patterns = list_length arguments ->
      evaluate_in_turn context arguments (fun subjects ->
        select context callee.at subjects cases (Complain lower_messages.Parameters))
  | Parser cases, [input] ->
      let x = lower_context.fresh context "stream" in
      Let (x, expression context input,
           lower_stream.parse context (expression context) callee.at x cases)
  | _ -> apply (expression context callee) (expressions context arguments) (place context callee)

(* Evaluates something to be matched, without building a tuple that is written out. *)
and evaluate context e use =
  match e.form with
    Tuple items -> evaluate_in_turn context (rev items) (fun parts -> use (Unbuilt (rev parts)))
  | _ ->
      let x = lower_context.fresh context "subject" in
      let term = expression context e in
      Let (x, term, use (Held x))

and evaluate_in_turn context items use =
  let rec from subjects = function
      [] -> use (rev subjects)
    | e :: later -> evaluate context e (fun subject -> from (subject :: subjects) later) in
  from [] items

and select context at subjects cases failure =
  let clause case =
    let translate () =
      {match_code.condition =
         (match case.guard with Some test -> Some (expression context test) | None -> None);
       match_code.consequence = expression context case.typed.body} in
    {heads = case.patterns; has_guard = (case.guard != None); translate = translate} in
  compile context at subjects (map clause cases) failure

and destructure context at construct subject p inside =
  compile context at [subject] [simple_clause p inside] (Complain construct)

and named context name e =
  match e.form with
    typed.Function _ | Parser _ ->
      let (parameters, body) =
        lower_context.within context name (fun () -> abstraction context e) in
      check_arity e.at parameters;
      Function {function_name = name; parameters = parameters; body = body}
  | _ -> expression context e

(* The parameters and body of [e], seen as a function of as many parameters as can be gathered:
   [fun p -> fun q -> b] is [fun p q -> b] if matching [p] can wait. *)
and abstraction context e =
  match e.form with
    typed.Function [{patterns = patterns; guard = None; typed.body = inner}]
    when for_all can_wait patterns ->
      let parameters = map (variable_for context) patterns in
      let (more, body) = abstraction context inner in
      let unpack x p rest =
        if is_name p then rest
        else destructure context e.at lower_messages.Parameters (Held x) p (fun () -> rest) in
      (parameters @ more, list_it2 unpack parameters patterns body)
  | typed.Function cases ->
      let parameters = map (fun _ -> lower_context.fresh context "argument") (hd cases).patterns in
      let subjects = map (fun x -> Held x) parameters in
      (parameters, select context e.at subjects cases (Complain lower_messages.Parameters))
  | Parser cases ->
      let x = lower_context.fresh context "stream" in
      ([x], lower_stream.parse context (expression context) e.at x cases)
  | _ -> ([], expression context e)

(* All the definitions are evaluated before any is matched. *)
and bind context bindings inside =
  let rec define matches = function
      [] ->
        it_list
          (fun rest (p, subject) () ->
             destructure context p.pattern_at lower_messages.Definition subject p rest)
          inside matches ()
    | {bound = p; definition = e} :: later ->
        if is_name p then
          let x = variable_for context p in
          let term = named context x.name e in
          Let (x, term, define matches later)
        else evaluate context e (fun subject -> define ((p, subject) :: matches) later) in
  define [] bindings

and bind_rec context definitions inside =
  let group = lower_rec.flatten context definitions in
  let member (x, e) =
    (lower_context.binder context x, allocated (named context x.variable_name e)) in
  let knot () =
    let (empty_vectors, members) =
      partition (function (_, Const _) -> true | _ -> false) (map member group.lower_rec.members) in
    let body = if members == [] then inside () else Let_rec (members, inside ()) in
    list_it (fun (x, term) rest -> Let (x, term, rest)) empty_vectors body in
  list_it (fun b rest () -> bind context [b] rest) group.lower_rec.outside knot ();;
