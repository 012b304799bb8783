(* Joins programs into one, whose main prints a line for each query: the callee, what it prints,
   its results, and its arguments as it left them. Writes that, and what the oracle expects. *)
#open "rules";;

let relation name ins clauses =
  {name = name; signature = Relation (ins, []); annotated = true; clauses = clauses};;

let action patterns premises = clause patterns premises (Some []);;

let numbered stem types =
  let add made ty = made @ [Var (stem ^ string_of_int (list_length made), ty)] in
  it_list add [] types;;

let shown = [Int, "int"; Bool, "bool"; Text, "text"; Term, "term"; Terms, "terms"; Maybe, "maybe";
             Pair, "pair"; Lvar, "lvar"];;

let shower ty = "Kit.show_" ^ assoc ty shown;;
let show =
  flat_map (function Var (_, ty) as x when is_data ty -> [call (shower ty) [x] []] | _ -> []);;

let show_relation dialect ty =
  let x = Var ("x", ty) and text = Var ("y", Text) and content = Var ("y", Maybe) in
  let of_constructor (name, types) =
    let fields = numbered "y" types in
    action [Con (name, fields)] (say (" " ^ spelling.path "Kit" name) :: show fields) in
  let known =
    match ty with
      Int -> [action [x] (call "int_string" [x] [text] :: show [text])]
    | Text -> [action [x] [say " "; call "print" [x] []]]
    | Lvar -> [action [x] (call "lvar_get" [x] [content] :: show [content])]
    | _ -> map of_constructor (constructors dialect ty) in
  let unknown = action [x] [call "isvar" [x] [Con ("true", [])]; say " _"] in
  relation (shower ty) [ty] (if dialect = Rml1 then unknown :: known else known);;

let kit dialect =
  map (show_relation dialect)
    ([Text; Int; Bool; Term] @ (if dialect = Rml2 then [Lvar] else []) @ [Maybe; Terms; Pair]);;

let asker name = "Main.ask_" ^ module_of name ^ "_" ^ spelling.path (module_of name) name;;

let ask (name, signature) =
  let (ins, outs) = sides signature in
  let xs = numbered "x" ins and ys = numbered "y" outs in
  relation (asker name) ins
    [action xs (say (name ^ ": ") :: call name xs ys :: say " =>" :: show ys
                @ say " |" :: show xs @ [say "\n"]);
     action xs (say " fails |" :: show xs @ [say "\n"])];;

(* The relations that the queries can reach. *)
let needed p =
  let rec visit seen name =
    match find_all (fun r -> r.name = name) p.relations with
      [r] when not mem name seen -> it_list visit (name :: seen) (mentions r)
    | _ -> seen in
  let roots = flat_map (fun q -> fst q.callee :: flat_map globals q.arguments) p.queries in
  let reached = it_list visit [] roots in
  find_all (fun r -> mem r.name reached) p.relations;;

let relations_of p =
  let callees = it_list (fun seen q -> union [q.callee] seen) [] p.queries in
  needed p @ map ask callees;;

let save name text =
  let channel = open_out name in output_string channel text; close_out channel;;

(* Returns the number of queries that the oracle could decide. The others are left out. *)
let write dialect programs =
  let relations = kit dialect @ flat_map relations_of programs in
  let world = naive.world relations and lines = ref [] in
  let decided p goals q =
    let these = q.setup @ [call (asker (fst q.callee)) q.arguments []] in
    match naive.printed world these with
      Some line -> lines := line :: !lines; goals @ these
    | None -> goals in
  let runner made p =
    let goals = it_list (decided p) [] p.queries in
    relation ("Main.run" ^ string_of_int p.seed) [] [action [] goals] :: made in
  let runners = rev (it_list runner [] programs) in
  let main = action [Any] (map (fun r -> call r.name [] []) runners) in
  let all = relations @ runners @ [relation "Main.main" [Arguments] [main]] in
  do_list (fun (file, home) -> save file (spelling.file dialect home all))
    ["kit.rml", "Kit"; "lib.rml", "Lib"; "main.rml", "Main"];
  save "expected" (concat (rev !lines));
  list_length !lines;;
