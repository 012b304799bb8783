(* generate SEED COUNT writes term1.ml, term2.ml... and oracle.ml, which prints for each how many
   machines must be able to run it, and its value. Terms are well typed, and recurse only on a
   shorter list or a smaller counter, so they end. *)

type ty = Int | Bool | List | Arrow of ty * ty | Tuple of ty list | String | Shape | Exn;;

(* The terms take turns: for every machine, for those with tuples, and twice for the rest. *)
type language = Plain | With_tuples | Whole;;

let language = ref Plain;;

let declarations =
  "type shape = Dot | Line of int | Blank | Box of shape * string * bool | Both of (int * int);;\n\
   exception Halt and Code of int and Report of string * shape;;\n";;

let pick choices = vect_item (vect_of_list choices) (random.int (list_length choices));;

let rec some_type depth =
  let part _ = some_type (depth - 1) in
  match random.int (if depth = 0 then 6 else 11) with
    2 -> Bool
  | 3 -> List
  | 4 | 5 when !language = Whole -> pick [String; Shape; Shape; Exn]
  | 6 | 7 | 8 -> Arrow (part (), part ())
  | 9 | 10 when !language <> Plain -> Tuple (map part (pick [[1; 2]; [1; 2; 3]]))
  | _ -> Int;;

let compared_type () =
  match !language with
    Plain -> pick [Int; Int; List; Bool]
  | With_tuples -> pick [Int; List; Tuple [Bool; Bool; Int]]
  | Whole -> pick [Int; List; Tuple [Bool; String]; String; Shape];;

(* Few names, so that they often hide one another. *)
let name () = pick ["a"; "b"; "c"; "d"; "e"; "f"; "g"; "h"];;
let bind x ty env = (x, ty) :: find_all (fun (y, _) -> y <> x) env;;

let group pieces = "(" ^ concat (map (fun piece -> piece ^ " ") pieces) ^ ")";;

let tuple parts = group [hd parts; concat (map (fun part -> ", " ^ part) (tl parts))];;

let rec term env ty size =
  let smaller env ty = term env ty (size / 2) in
  let sub = smaller env and x = name () and other = some_type 2 in
  if size = 0 then leaf env ty
  else if !language = Whole && random.int 3 = 0 then failing env ty size
  else
    match random.int 16 with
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
    | 9 when !language <> Plain ->
        group ["let (y, _,"; x; ") ="; sub (Tuple [Int; Bool; other]); "in";
               smaller (bind x other (bind "y" Int env)) ty]
    | 10 when !language <> Plain ->
        group (pick [["fst"; sub (Tuple [ty; other])]; ["snd"; sub (Tuple [other; ty])]])
    | _ -> construct env ty size

(* Some of the cases, in any order. Each is a pattern and the variables that it binds. *)
and some_cases env ty size cases =
  let case _ =
    let (pattern, variables) = pick cases in
    let inner = it_list (fun env (x, t) -> bind x t env) env variables in
    let guard = if random.int 6 = 0 then " when " ^ term inner Bool (size / 4) else "" in
    " | " ^ pattern ^ guard ^ " -> " ^ term inner ty (size / 3) in
  concat (map case (pick [[1]; [1; 2]; [1; 2; 3]; [1; 2; 3; 4]]))

(* Whatever raises or handles an exception, or shows the order of evaluation by one. *)
and failing env ty size =
  let sub ty = term env ty (size / 2) and cases = some_cases env ty size in
  match random.int 12 with
    0 -> group ["if"; sub Bool; "then"; sub ty; "else";
                pick ["raise " ^ sub Exn; "failwith " ^ sub String]]
  | 1 -> group ["try"; sub ty; "with Failure (\"\" | \"hd\") ->"; sub ty]
  | 2 -> group ["let (_ :: _) ="; sub List; "and z ="; sub Int; "in"; sub ty]
  | 3 -> group ["(fun _ _ ->"; sub ty; ")"; sub Int; sub Shape]
  | 4 -> group [sub Int; "|>"; sub (Arrow (Int, ty))]
  | 5 | 6 | 7 ->
      group ["match"; sub Shape; "with";
             cases ["Dot", []; "Dot | Blank", []; "Line 1", []; "Line a", ["a", Int];
                    "Box (Line a, b, _)", ["a", Int; "b", String];
                    "Box (a, \"a\", _)", ["a", Shape];
                    "Box a", ["a", Tuple [Shape; String; Bool]]; "Both (a, _)", ["a", Int]];
             if random.int 10 = 0 then "" else "| _ -> " ^ sub ty]
  | _ ->
      group ["try"; term env ty (size - 1); "with";
             cases ["Halt", []; "Code a", ["a", Int]; "Report (a, Dot)", ["a", String];
                    "Failure a", ["a", String]; "Division_by_zero | Match_failure _", [];
                    "a", ["a", Exn]]]

and construct env ty size =
  let sub ty = term env ty (size / 2) in
  match (ty, random.int 5) with
    (Int, 2) when !language = Whole ->
      group (pick [["hd"; sub List]; [sub Int; "/"; sub Int]; ["string_length"; sub String]])
  | (Int, 0) -> group [pick ["succ"; "pred"; "-"; "abs"]; sub Int]
  | (Int, 1) -> group [sub Int; pick ["/"; "mod"]; pick ["3"; "7"]]
  | (Int, _) -> group [sub Int; pick ["+"; "-"; "-"; "*"; "lxor"]; sub Int]
  | (Bool, 0) -> group ["not"; sub Bool]
  | (Bool, 1) -> group [sub Bool; pick ["&&"; "||"]; sub Bool]
  | (Bool, _) ->
      let compared = compared_type () in
      group [sub compared; pick ["="; "<>"; "<"; "<="; ">"; ">="]; sub compared]
  | (List, 0) -> group ["map"; sub (Arrow (Int, Int)); sub List]
  | (Tuple parts, _) -> tuple (map sub parts)
  | (String, 0) -> group ["string_of_int"; sub Int]
  | (String, _) -> group [sub String; "^"; sub String]
  | (Shape, 0) -> group ["Both"; sub (Tuple [Int; Int])]
  | (Shape, (1 | 2)) -> group ["Line"; sub Int]
  | (Shape, _) -> group ["Box"; sub (Tuple [Shape; String; Bool])]
  | (Exn, 0) -> group ["Report"; sub (Tuple [String; Shape])]
  | (Exn, _) -> group ["Code"; sub Int]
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
  | (_, String) -> pick ["\"\""; "\"a\""; "\"b\\n\""]
  | (_, Shape) -> pick ["Dot"; "Blank"; "(Line 1)"]
  | (_, Exn) -> pick ["Halt"; "Not_found"; "(Code 2)"; "(Failure \"a\")"]
  | (_, (Arrow _ | Tuple _)) -> construct env ty 0;;

(* An exception that escapes a term becomes a number too. *)
let guarded () =
  let text = term [] Int 20 in
  if !language <> Whole then text
  else
    group ["try"; text; "with Halt -> 101 | Code n -> 200 + n | Division_by_zero -> 103";
           "| Failure s -> 300 + string_length s | Match_failure _ -> 105 | _ -> 106"];;

random.init (int_of_string sys.command_line.(1));
let oracle = open_out "oracle.ml" in
output_string oracle declarations;
for i = 1 to int_of_string sys.command_line.(2) do
  let (turn, machines) = [|Whole, 4; Plain, 9; Whole, 4; With_tuples, 7|].(i mod 4) in
  language := turn;
  let text = group [guarded (); "* 31 +"; guarded ()] in
  let file = open_out ("term" ^ string_of_int i ^ ".ml") in
  output_string file (declarations ^ text);
  close_out file;
  output_string oracle
    ("printf.printf \"%d %d\\n\" " ^ string_of_int machines ^ " " ^ text ^ ";;\n")
done;
close_out oracle;;
