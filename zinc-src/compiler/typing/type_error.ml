(* The wording of broken static rules. *)

#open "types";;
#open "wording";;

let error = diagnostic.error and label = diagnostic.label and also = diagnostic.also
and note = diagnostic.note and help = diagnostic.help;;

let constructor_named c = "the constructor " ^ quote c.constructor_name;;

let argument_type env c =
  match c.components with
    [only] -> quote_type env only.component_type
  | all -> quote_type env (Product (map (fun part -> part.component_type) all));;

(* A constructor with a placeholder for each component. *)
let template c =
  match c.components with
    [_] -> c.constructor_name ^ " _"
  | all -> concat [c.constructor_name; " ("; lists.join ", " (map (fun _ -> "_") all); ")"];;

let is_a env path t = unifier.is_instance_of (type_env.state env) path t;;

let is_unit env t = is_a env predefined.unit_path t;;

let subject e = match name_of e with Some name -> quote name | None -> "this function";;

let line_of at = (source.position at.location.source at.location.start).source.line;;

let too_many_arguments env at f takes given =
  let (_, result) = split_function env f.typed.expr_type in
  error at (concat [subject f; " takes "; count takes "argument"; ", but is given ";
                    string_of_int given])
  |> label (if given = takes + 1 then "one argument too many" else "too many arguments")
  |> also f.typed.at ("this has type " ^ quote_type env f.typed.expr_type)
  |> help (if is_unit env result && line_of at > line_of f.typed.at then
             "is a `;` or `;;` missing at the end of the line before?"
           else if is_unit env result then
             "is a `;` missing, or parentheses around an argument, as in `f (g x)`?"
           else "an argument that is itself an application needs parentheses: `f (g x)`");;

let not_a_function env at e =
  let t = e.typed.expr_type in
  let what = match name_of e with Some name -> quote name | None -> "this expression" in
  error at (what ^ " is not a function, so it cannot be applied")
  |> label ("this has type " ^ quote_type env t)
  |> advise
       (if is_unit env t then Some "is a `;` missing after it?"
        else if is_a env predefined.vect_path t then Some "an item of a vector is written `v.(i)`"
        else if is_a env predefined.ref_path t then Some "the contents of a reference are `!r`"
        else None);;

let immutable_variable env at name t bound_at =
  let d = error at ("the variable " ^ quote name ^ " cannot be assigned") in
  (match bound_at with Some place -> also place "it is bound here" d | None -> d)
  |> note "`<-` assigns a local variable that a pattern binds to a mutable field or component"
  |> help (if is_a env predefined.ref_path t then
             "it holds a reference, which is assigned by " ^ quote (name ^ " := ...")
           else
             concat ["for a variable that changes, write "; quote ("let " ^ name ^ " = ref ...");
                     " and "; quote (name ^ " := ...")]);;

let bad_conversion at conversion =
  let d = error at ("a format cannot hold " ^ quote conversion) in
  match conversion.[string_length conversion - 1] with
    'i' | 'l' | 'L' | 'n' -> help "an integer is printed by `%d`" d
  | 'B' -> help "a boolean is printed by `%b`" d
  | 'F' -> help "a float is printed by `%f`, `%e` or `%g`" d
  | '!' -> help "to flush, call `flush std_out`" d
  | '+' | '#' | '*' -> note "only digits, spaces, `.` and `-` may come before the letter" d
  | _ -> note "the conversions are %d %u %o %x %X %f %e %E %g %G %s %c %b %a %t, and %% for a %" d;;

let type_arity at declaration given =
  let name = declaration.namespace.path.base
  and takes = list_length declaration.namespace.parameters in
  let example =
    type_printer.show (type_printer.brief (fun _ -> name))
      (Named (declaration.namespace.path, declaration.namespace.parameters)) in
  error at (concat ["the type "; quote name; " takes "; count takes "argument"; ", but is given ";
                    string_of_int given])
  |> help ("it is written " ^ quote example);;

let not_as_declared env at global declared =
  error at (quote global.global_name ^ " does not have the type that the interface declares")
  |> label ("this has type " ^ quote_type env global.scheme)
  |> note ("the interface declares " ^ quote_type env declared)
  |> (match row_error.wrong_labels env (type_difference.between env global.scheme declared) with
        Some words -> note ("in the definition, " ^ words)
      | None -> fun d -> d)
  |> value_restriction.explain_export env global declared;;

let weak_global env at global =
  let name = global.global_name in
  error at ("the type of " ^ quote name ^ " is still not fully known at the end of the module")
  |> label ("this has type " ^ quote_type env global.scheme)
  |> value_restriction.explain_unknown env global;;

let recursive_forms =
  "`let rec` defines functions, and tuples, records, vectors or constructors with an argument";;

let describe env at = function
    Bound_twice (name, first) ->
      error at ("the variable " ^ quote name ^ " is bound twice")
      |> label "bound again here" |> also first "first bound here"
  | Variable_in_choice (name, t) ->
      error at ("an or-pattern cannot bind a variable, but this one binds " ^ quote name)
      |> false_constructor.suggest env name t
      |> help "write a case for each alternative, or name the whole: `(p | q) as x`"
  | Needs_argument c ->
      error at (constructor_named c ^ " needs an argument")
      |> label ("it takes " ^ argument_type env c)
      |> help (concat ["write "; quote (template c);
                       ", in parentheses if it follows `fun` or `let`"])
  | Takes_no_argument c -> error at (constructor_named c ^ " takes no argument")
  | Curried_constructor (c, given) ->
      error at (concat [constructor_named c; " takes one argument, but is given ";
                        string_of_int given])
      |> help (match c.components with
                 [_] -> "put its argument in parentheses"
               | _ -> "its components are given as a tuple: " ^ quote (template c))
  | Component_count (c, given) ->
      error at (concat [constructor_named c; " has "; count (list_length c.components) "component";
                        ", but is given "; string_of_int given])
      |> note ("it takes " ^ argument_type env c)
  | Unknown_component (c, name) ->
      let labels = lists.filter_map (fun part -> part.component_label) c.components in
      error at (constructor_named c ^ " has no label " ^ quote name)
      |> note ("it has " ^ enumerate labels) |> diagnostic.suggest name labels
  | Label_twice (name, first) ->
      error at ("the label " ^ quote name ^ " is given twice") |> also first "first given here"
  | Foreign_label (l, first, first_at) ->
      error at (concat ["the labels "; quote first.label_name; " and "; quote l.label_name;
                        " belong to different types"])
      |> label ("a label of " ^ quote_type env l.record)
      |> also first_at ("a label of " ^ quote_type env first.record)
      |> note "where several types have a label, its name means that of the latest"
  | Missing_labels [name] -> error at ("the field " ^ quote name ^ " is missing")
  | Missing_labels names -> error at ("the fields " ^ enumerate names ^ " are missing")
  | Immutable_field l ->
      error at ("the field " ^ quote l.label_name ^ " is not mutable")
      |> help (if is_a env predefined.ref_path l.contents then
                 "it holds a reference, which is assigned by `:=`"
               else concat ["declare it as "; quote ("mutable " ^ l.label_name); " in the type ";
                            quote_type env l.record])
  | Immutable_variable (name, t, bound_at) -> immutable_variable env at name t bound_at
  | Too_many_arguments (f, takes, given) -> too_many_arguments env at f takes given
  | Not_a_function e -> not_a_function env at e
  | Bad_conversion conversion -> bad_conversion at conversion
  | Recursive_pattern -> error at "`let rec` can only define variables"
  | Recursive_form ->
      error at "this expression cannot be defined by `let rec`" |> note recursive_forms
      |> help "remove `rec`, or make it a function by giving it a parameter"
  | Recursive_part ->
      error at "this would be computed before the `let rec` around it is complete"
      |> note "outside functions, its parts can only be variables, constants, functions and data"
      |> help "compute it in a `let` that comes before the `let rec`"
  | Type_arity (declaration, given) -> type_arity at declaration given
  | Unbound_type_variable (name, parameters) ->
      error at ("the type variable " ^ quote ("'" ^ name) ^ " is not a parameter of this type")
      |> diagnostic.suggest ("'" ^ name) (map (fun p -> "'" ^ p) parameters)
      |> help "parameters come before the name: `type 'a t = ...`, `type ('a, 'b) t = ...`"
  | Variable_in_exception name ->
      error at ("the type of an exception cannot hold the variable " ^ quote ("'" ^ name))
  | Declared_twice (what, name, first) ->
      error at (concat ["the "; what; " "; quote name; " is declared twice"])
      |> also first "first declared here"
  | Cyclic_abbreviation name ->
      error at ("the abbreviation " ^ quote name ^ " is cyclic")
      |> help ("a recursive type needs a constructor: " ^ quote ("type " ^ name ^ " = C of ..."))
  | Not_extensible declaration ->
      error at ("the type " ^ quote declaration.namespace.path.base ^ " is not extensible")
      |> note "only `exn` and the types declared by `extensible type` can be extended"
  | Too_many_constructors limit ->
      error at ("this type is over the limit of " ^ count limit "constructor")
  | Value_in_implementation name ->
      error at "in an implementation, `value` can only bind a primitive"
      |> help ("define it with " ^ quote ("let " ^ name ^ " = ...") ^ "; declare it in the .mli")
  | Code_in_interface ->
      error at "an interface cannot hold a definition or an expression"
      |> help "declare a value as `value name : type;;`"
  | Type_repeated name ->
      error at ("the interface already defines the type " ^ quote name)
      |> help "remove this definition: the implementation sees the types of its interface"
  | Type_implemented_twice name ->
      error at ("the abstract type " ^ quote name ^ " of the interface is defined twice")
  | Implemented_arity (declared, found) ->
      error at (concat ["the type "; quote declared.namespace.path.base; " has ";
                        count found "parameter"; " here, but ";
                        string_of_int (list_length declared.namespace.parameters);
                        " in the interface"])
  | Not_as_declared (global, declared) -> not_as_declared env at global declared
  | Weak_global global -> weak_global env at global
  | Too_large steps ->
      error at "the types here are too large"
      |> note ("checking this phrase passed its limit of " ^ count steps "step");;

let fail env at problem = diagnostic.fail (describe env at problem);;

let not_implemented env place missing =
  let name = type_env.module_name (type_env.unit_name env) and first = hd missing in
  let message =
    concat [name; ".mli declares "; enumerate (map (fun global -> global.global_name) missing);
            ", which "; name; ".ml does not define"] in
  (match place with
     Some at -> error at message |> label "the implementation ends here"
   | None -> diagnostic.plain_error message)
  |> note (quote first.global_name ^ " is declared with type " ^ quote_type env first.scheme)
  |> diagnostic.suggest first.global_name (table.keys (type_env.own env).namespace.values)
  |> diagnostic.fail;;

let discarded env at e =
  let t = e.typed.expr_type in
  match split_function env t, e.typed.form with
    ([], _), typed.Apply ({typed.form = typed.Global {global_name = "="}}, _) ->
      diagnostic.warning at "the result of this comparison is discarded"
      |> help "`=` compares; to assign, use `:=` on a reference and `<-` on a field or an item"
  | ([], _), _ ->
      diagnostic.warning at ("this statement has type " ^ quote_type env t ^ ", not `unit`")
      |> help "to discard its value, write `let _ = ... in`"
  | (parameters, _), _ ->
      diagnostic.warning at "this statement is a function that is never called"
      |> label ("this has type " ^ quote_type env t)
      |> help ("it needs " ^ count (list_length parameters) "more argument");;

let describe_warning env at = function
    Discarded e -> discarded env at e
  | Hides (what, name, first) ->
      diagnostic.warning at (concat ["the "; what; " "; quote name; " is declared twice"])
      |> label "this one hides the first" |> also first "first declared here"
  | Constructor_named_as_type (declared, name) ->
      diagnostic.warning at ("this declares a constructor named " ^ quote name)
      |> help ("an abbreviation is written with `==`: "
               ^ quote (concat ["type "; declared; " == "; name]));;

let warn env at warning =
  (type_env.world env).type_env.report_warning (describe_warning env at warning);;
