type variable = {mutable level : int; mutable solution : t option};;

type scheme = {own : variable list; body : t};;

let fresh level = Variable {level = level; solution = None};;

let rec resolve = function
    Variable {solution = Some t} -> resolve t
  | t -> t;;

let rec do_variables visit t =
  match resolve t with
    Number -> ()
  | Arrow (parameter, result) -> do_variables visit parameter; do_variables visit result
  | Variable v -> visit v;;

(* Whatever could see [v] now sees the variables of [t], so none stays deeper than [v]. *)
let solve v t =
  t |> do_variables (fun inner ->
    if inner == v then raise Cycle;
    inner.level <- min inner.level v.level);
  v.solution <- Some t;;

let rec unify a b =
  match resolve a, resolve b with
    Number, Number -> ()
  | Arrow (a1, a2), Arrow (b1, b2) -> unify a1 b1; unify a2 b2
  | Variable v, Variable w when v == w -> ()
  | Variable v, t -> solve v t
  | t, Variable v -> solve v t
  | _ -> raise Clash;;

let generalise level t =
  let own = ref [] in
  t |> do_variables (fun v -> if v.level > level && not memq v !own then own := v :: !own);
  {own = !own; body = t};;

let monomorphic t = {own = []; body = t};;

let instantiate level scheme =
  let renewed = map (fun v -> v, fresh level) scheme.own in
  let rec copy t =
    match resolve t with
      Number -> Number
    | Arrow (parameter, result) -> Arrow (copy parameter, copy result)
    | Variable v as shared -> try assq v renewed with Not_found -> shared in
  copy scheme.body;;

(* 'a to 'z, then 'a1 to 'z1, and so on. *)
let variable_name n =
  printf.sprintf "'%c%s" (char_of_int (int_of_char 'a' + n mod 26))
    (if n < 26 then "" else string_of_int (n / 26));;

let printer () =
  let names = ref [] in
  let name v =
    try assq v !names with Not_found ->
      let name = variable_name (list_length !names) in
      names := (v, name) :: !names;
      name in
  fun t ->
    let text = buffer.new 80 in
    let add = buffer.add_string text in
    let rec print t =
      match resolve t with
        Number -> add "Number"
      | Variable v -> add (name v)
      | Arrow (parameter, result) -> print_parameter parameter; add " -> "; print result
    and print_parameter t =
      match resolve t with
        Arrow _ -> add "("; print t; add ")"
      | _ -> print t in
    print t;
    buffer.contents text;;
