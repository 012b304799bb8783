(* Types as text. *)

#open "types";;

type t =
  {name_of : path -> string;
   (* By level, which tells apart the variables of a scheme however many they are. *)
   letters : (int, (variable * string) list) table.t;
   mutable lettered : int;
   longest : int};;

let printer longest name_of =
  {name_of = name_of; letters = table.new 0; lettered = 0; longest = longest};;

let new name_of = printer max_int name_of;;
let brief name_of = printer 600 name_of;;

let emphasis_path = {owner = ""; base = ""; stamp = 0};;

let emphasised t = Named (emphasis_path, [t]);;

let nth_letter n =
  let letter = make_string 1 (char_of_int (int_of_char 'a' + n mod 26)) in
  if n < 26 then letter else letter ^ string_of_int (n / 26);;

let variable_name p v =
  let known = match table.find_opt p.letters v.level with Some names -> names | None -> [] in
  try assq v known with Not_found ->
    let name = (if v.level == unifier.weak then "'_" else "'") ^ nth_letter p.lettered in
    p.lettered <- p.lettered + 1;
    table.set p.letters v.level ((v, name) :: known);
    name;;

(* Where a type stands, which decides what needs parentheses. *)
type position = Anywhere | Left_of_arrow | Factor;;

let rec print p out position t =
  let add = buffer.add_string out in
  let bracketed needed contents =
    if needed then (add "("; contents (); add ")") else contents () in
  if buffer.length out > p.longest then add "..." else
  match unifier.resolve t with
    Variable v -> add (variable_name p v)
  | Arrow (argument, result) ->
      bracketed (position <> Anywhere)
        (fun () -> print p out Left_of_arrow argument; add " -> "; print p out Anywhere result)
  | Product parts -> bracketed (position = Factor) (fun () -> print_all p out Factor " * " parts)
  | Named (path, [part]) when path == emphasis_path ->
      add (diagnostic.emphasis (text p position part))
  | Named (path, []) -> add (p.name_of path)
  | Named (path, [argument]) -> print p out Factor argument; add " "; add (p.name_of path)
  | Named (path, arguments) ->
      add "("; print_all p out Anywhere ", " arguments; add ") "; add (p.name_of path)
  | Row (fields, rest) -> add "{| "; print_row p out fields rest; add "|}"

(* The rest may have become a record since, whose fields belong among these. *)
and print_row p out fields rest =
  let add = buffer.add_string out in
  let rec print_fields = function
      [] -> ()
    | _ when buffer.length out > p.longest -> add "...; "
    | (label, t) :: later ->
        add label; add " : "; print p out Anywhere t;
        add (if later == [] && rest == None then " " else "; ");
        print_fields later in
  match rest with
    None -> print_fields (rows.sorted fields)
  | Some other ->
      match unifier.resolve other with
        Row (more, further) -> print_row p out (more @ fields) further
      | last -> print_fields (rows.sorted fields); print p out Anywhere last; add " "

and print_all p out position separator = function
    [] -> ()
  | [t] -> print p out position t
  | t :: rest ->
      print p out position t;
      buffer.add_string out separator;
      if buffer.length out > p.longest then buffer.add_string out "..."
      else print_all p out position separator rest

and text p position t =
  let out = buffer.new 32 in
  print p out position t;
  buffer.contents out;;

let show p t = text p Anywhere t;;
let show_factor p t = text p Factor t;;
