(* Hindley-Milner type inference with levels and destructive unification,
   on a small library of list functions and on terms with large types. *)

type expr =
    Var of string
  | Num of int
  | Fun of string * expr
  | App of expr * expr
  | Pair of expr * expr
  | If of expr * expr * expr
  | Let of string * expr * expr
  | Letrec of string * expr * expr;;

type typ = Tvar of variable | Tcon of string * typ list
and variable = { id : int; mutable level : int; mutable link : typ option };;

exception Type_error of string;;

let generic = 1000000;;
let counter = ref 0;;
let fresh level = incr counter; Tvar { id = !counter; level = level; link = None };;

let int_type = Tcon ("int", []);;
let bool_type = Tcon ("bool", []);;
let arrow a b = Tcon ("->", [a; b]);;
let product a b = Tcon ("*", [a; b]);;
let list_type a = Tcon ("list", [a]);;

let rec repr t =
  match t with
    Tvar v ->
      (match v.link with
         None -> t
       | Some u -> let r = repr u in v.link <- Some r; r)
  | _ -> t;;

let rec occurs_check v t =
  match repr t with
    Tvar w ->
      if v == w then raise (Type_error "cyclic type");
      w.level <- min w.level v.level
  | Tcon (_, args) -> do_list (occurs_check v) args;;

let rec unify a b =
  let a = repr a and b = repr b in
  if a != b then
    match a, b with
      Tvar v, _ -> occurs_check v b; v.link <- Some b
    | _, Tvar v -> occurs_check v a; v.link <- Some a
    | Tcon (c, xs), Tcon (d, ys) ->
        if c <> d then raise (Type_error (c ^ " against " ^ d));
        do_list2 unify xs ys;;

let rec generalize level t =
  match repr t with
    Tvar v -> if v.level > level then v.level <- generic
  | Tcon (_, args) -> do_list (generalize level) args;;

let instantiate level scheme =
  let copies = ref [] in
  let rec copy t =
    match repr t with
      Tvar v when v.level = generic ->
        (try assoc v.id !copies
         with Not_found -> let u = fresh level in copies := (v.id, u) :: !copies; u)
    | Tcon (c, args) -> Tcon (c, map copy args)
    | u -> u in
  copy scheme;;

let rec infer env level = function
    Var x ->
      instantiate level (try assoc x env with Not_found -> raise (Type_error ("unbound " ^ x)))
  | Num _ -> int_type
  | Fun (x, body) -> let a = fresh level in arrow a (infer ((x, a) :: env) level body)
  | App (f, arg) ->
      let tf = infer env level f in
      let ta = infer env level arg in
      let result = fresh level in
      unify tf (arrow ta result); result
  | Pair (a, b) -> let ta = infer env level a in product ta (infer env level b)
  | If (c, a, b) ->
      unify (infer env level c) bool_type;
      let t = infer env level a in
      unify t (infer env level b); t
  | Let (x, e, body) ->
      let t = infer env (level + 1) e in
      generalize level t;
      infer ((x, t) :: env) level body
  | Letrec (x, e, body) ->
      let t = fresh (level + 1) in
      unify t (infer ((x, t) :: env) (level + 1) e);
      generalize level t;
      infer ((x, t) :: env) level body;;

let initial_env =
  let a = fresh generic and b = fresh generic in
  [ "nil", list_type a;
    "cons", arrow a (arrow (list_type a) (list_type a));
    "null", arrow (list_type a) bool_type;
    "head", arrow (list_type a) a;
    "tail", arrow (list_type a) (list_type a);
    "first", arrow (product a b) a;
    "second", arrow (product a b) b;
    "plus", arrow int_type (arrow int_type int_type);
    "less", arrow int_type (arrow int_type bool_type) ];;

let show t =
  let names = ref [] in
  let rec text t =
    match repr t with
      Tvar v ->
        if not (mem_assoc v.id !names) then names := (v.id, list_length !names) :: !names;
        "t" ^ string_of_int (assoc v.id !names)
    | Tcon (c, []) -> c
    | Tcon (c, [a]) -> text a ^ " " ^ c
    | Tcon (c, a :: b :: _) -> let left = text a in "(" ^ left ^ " " ^ c ^ " " ^ text b ^ ")" in
  text t;;

let rec size t =
  match repr t with
    Tvar _ -> 1
  | Tcon (_, args) -> it_list (fun n a -> n + size a) 1 args;;

let lambda params body = list_it (fun x e -> Fun (x, e)) params body;;
let call f args = it_list (fun e a -> App (e, a)) (Var f) args;;
let head l = call "head" [Var l];;
let tail l = call "tail" [Var l];;
let if_null l a b = If (call "null" [Var l], a, b);;

let library =
  [ "compose", lambda ["f"; "g"; "x"] (call "f" [call "g" [Var "x"]]);
    "fold", lambda ["f"; "z"; "l"]
      (if_null "l" (Var "z") (call "f" [head "l"; call "fold" [Var "f"; Var "z"; tail "l"]]));
    "map", lambda ["f"] (call "fold" [call "compose" [Var "cons"; Var "f"]; Var "nil"]);
    "append", lambda ["a"; "b"] (call "fold" [Var "cons"; Var "b"; Var "a"]);
    "flatten", call "fold" [Var "append"; Var "nil"];
    "sum", call "fold" [Var "plus"; Num 0];
    "zip", lambda ["a"; "b"]
      (if_null "a" (Var "nil")
         (call "cons" [Pair (head "a", head "b"); call "zip" [tail "a"; tail "b"]]));
    "unzip", lambda ["l"]
      (Pair (call "map" [Var "first"; Var "l"], call "map" [Var "second"; Var "l"]));
    "insert", lambda ["x"; "l"]
      (If (call "less" [Var "x"; head "l"], call "cons" [Var "x"; Var "l"],
           call "cons" [head "l"; call "insert" [Var "x"; tail "l"]]));
    "sort", call "fold" [Var "insert"; Var "nil"] ];;

let with_library e = list_it (fun (x, d) body -> Letrec (x, d, body)) library e;;

(* Each definition doubles the size of the type. *)
let doubling n =
  let name i = "x" ^ string_of_int i in
  let rec build i =
    if i > n then Var (name n)
    else Let (name i, Pair (Var (name (i - 1)), Var (name (i - 1))), build (i + 1)) in
  Let (name 0, Fun ("y", Var "y"), build 1);;

let describe e =
  try show (infer initial_env 0 (with_library e)) with Type_error message -> "error: " ^ message;;

let tests =
  map (fun (x, _) -> Var x) library
  @ [ call "compose" [Var "unzip"; Var "flatten"]; call "sum" [call "zip" [Var "nil"; Var "nil"]];
      Fun ("x", call "x" [Var "x"]); Var "missing" ];;

do_list (fun e -> print_string (describe e); print_newline ()) tests;;

let total = ref 0;;
for i = 1 to 350 do
  do_list (fun e -> total := !total + string_length (describe e)) tests;
  total := !total + size (infer initial_env 0 (doubling (i mod 9)))
done;;
print_int !total; print_newline ();;
