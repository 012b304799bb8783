(* generate SEED COUNT writes term1.ml, term2.ml... and oracle.ml, which prints their values.
   Terms are well typed, and recurse only on a shorter list or a smaller counter, so they end. *)

type ty = Int | Bool | List | Arrow of ty * ty;;

let pick choices = vect_item (vect_of_list choices) (random.int (list_length choices));;

let rec some_type depth =
  match random.int (if depth = 0 then 4 else 7) with
    0 | 1 -> Int
  | 2 -> Bool
  | 3 -> List
  | _ -> Arrow (some_type (depth - 1), some_type (depth - 1));;

(* Few names, so that they often hide one another. *)
let name () = pick ["a"; "b"; "c"; "d"; "e"; "f"; "g"; "h"];;
let bind x ty env = (x, ty) :: find_all (fun (y, _) -> y <> x) env;;

let group pieces = "(" ^ concat (map (fun piece -> piece ^ " ") pieces) ^ ")";;

let rec term env ty size =
  let smaller env ty = term env ty (size / 2) in
  let sub = smaller env and x = name () and other = some_type 2 in
  if size = 0 then leaf env ty
  else
    match random.int 14 with
      0 -> group ["let"; x; "="; sub other; "in"; term (bind x other env) ty (size - 1)]
    | 1 ->
        group ["let"; x; "="; sub other; "and y ="; sub Int; "in";
               smaller (bind x other (bind "y" Int env)) ty]
    | 2 -> group [sub (Arrow (other, ty)); sub other]
    | 3 -> group [sub (Arrow (other, Arrow (Int, ty))); sub other; sub Int]
    | 4 -> group ["if"; sub Bool; "then"; sub ty; "else"; sub ty]
    | 5 ->
        let inner = bind x Int (bind "l" List env) in
        group ["match"; sub List; "with [] ->"; sub ty;
               pick ["| [_; 1] | [0] -> " ^ sub ty; "";
                     "| " ^ x ^ " :: (_ :: _ as l) when " ^ smaller inner Bool ^ " -> "
                     ^ smaller inner ty];
               "|"; x; ":: l ->"; smaller inner ty]
    | 6 ->
        group ["match"; sub Int; "with 0 | 2 ->"; sub ty; "|"; x; "->"; smaller (bind x Int env) ty]
    | 7 ->
        let inner = bind "r" ty (bind x Int env) in
        group ["let rec fold = function [] ->"; sub ty; "|"; x; ":: rest -> let r = fold rest in";
               smaller inner ty; "in fold"; sub List]
    | 8 ->
        let inner = bind "n" Int (bind x ty env) in
        group ["let rec ping n"; x; "= if n <= 0 then"; x; "else pong (n - 1)"; smaller inner ty;
               "and pong n"; x; "= ping n"; smaller inner ty; "in ping 2"; sub ty]
    | _ -> construct env ty size

and construct env ty size =
  let sub ty = term env ty (size / 2) in
  match (ty, random.int 5) with
    (Int, 0) -> group [pick ["succ"; "pred"; "-"; "abs"]; sub Int]
  | (Int, 1) -> group [sub Int; pick ["/"; "mod"]; pick ["3"; "7"]]
  | (Int, _) -> group [sub Int; pick ["+"; "-"; "-"; "*"; "lxor"]; sub Int]
  | (Bool, 0) -> group ["not"; sub Bool]
  | (Bool, 1) -> group [sub Bool; pick ["&&"; "||"]; sub Bool]
  | (Bool, _) ->
      let compared = pick [Int; Int; List; Bool] in
      group [sub compared; pick ["="; "<>"; "<"; "<="; ">"; ">="]; sub compared]
  | (List, _) -> group [sub Int; "::"; sub List]
  | (Arrow (from, result), _) ->
      let x = name () in
      group ["fun"; x; "->"; term (bind x from env) result (max 0 (size - 1))]

and leaf env ty =
  match (find_all (fun (_, t) -> t = ty) env, ty) with
    ((_ :: _ as fitting), _) when random.int 5 > 0 -> fst (pick fitting)
  | (_, Int) -> group [string_of_int (random.int 30 - 5)]
  | (_, Bool) -> pick ["true"; "false"]
  | (_, List) -> pick ["[]"; "[0]"; "[4; 1]"; "[3; 5; 2]"]
  | (_, Arrow _) -> construct env ty 0;;

random.init (int_of_string sys.command_line.(1));
let oracle = open_out "oracle.ml" in
for i = 1 to int_of_string sys.command_line.(2) do
  let text = group [term [] Int 20; "* 31 +"; term [] Int 12] in
  let file = open_out ("term" ^ string_of_int i ^ ".ml") in
  output_string file text;
  close_out file;
  output_string oracle ("print_int " ^ text ^ "; print_newline ();;\n")
done;
close_out oracle;;
