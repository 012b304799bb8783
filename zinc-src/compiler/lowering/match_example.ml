(* Follows one path to [Fail], and writes down what each test on it has learnt. *)

#open "types";;
#open "match_demands";;
#open "match_automaton";;

type sketch = {mutable shape : shape}
and shape = Anything | Atom of string | Node of container * sketch vect;;

let blank_node container =
  let size =
    match container with
      In_tuple n -> n
    | In_record all -> vect_length all
    | In_row (labels, _) -> vect_length labels
    | In_case c -> list_length c.components in
  Node (container, init_vect size (fun _ -> {shape = Anything}));;

(* The sketch of a position, with those around it made as needed. *)
let rec sketch_at sketches here =
  match sketches.(here.number) with
    Some known -> known
  | None ->
      let found =
        match here.origin with
          Subject _ -> {shape = Anything}
        | Part part -> child (sketch_at sketches part.parent) part in
      sketches.(here.number) <- Some found;
      found
and child outer part =
  match outer.shape with
    Node (_, children) -> children.(part.index)
  | _ -> outer.shape <- blank_node part.container; child outer part;;

let character = function
    39 -> "'\\''"
  | 96 -> "'`'"
  | code -> "'" ^ char_for_read (char_of_int code) ^ "'";;

let key_shape = function
    Text_key text -> Atom ("\"" ^ string_for_read text ^ "\"")
  | Float_key text -> Atom text
  | Symbol_key c -> blank_node (In_case c);;

let code_shape keys domain code =
  match domain with
    Variant all -> blank_node (In_case all.(code))
  | Characters -> Atom (character code)
  | Keys -> key_shape keys.(code)
  | Integers | Saving -> Atom (string_of_int code);;

let rec free_code code = function
    e :: later when e.first <= code -> free_code (max code (e.last + 1)) later
  | _ -> code;;

(* The first of [candidate 0], [candidate 1]... that is not in the list. *)
let first_absent candidate taken =
  let table = hashtbl.new 17 in
  do_list (fun item -> hashtbl.add table item ()) taken;
  let rec from n = if hashtbl.find_all table (candidate n) == [] then n else from (n + 1) in
  from 0;;

(* Something that takes none of the edges. *)
let other_shape keys br =
  match br.codes with
    Characters ->
      let tries = map (fun c -> free_code (int_of_char c) br.edges) ['a'; 'A'; ' '; '\000'] in
      let legible = find_all (fun code -> code < 127) tries @ find_all (gt_int 256) tries in
      Atom (character (hd legible))
  | Keys ->
      let taken = map (fun e -> keys.(e.first)) br.edges in
      let text = function Text_key s -> s | Float_key s -> s | Symbol_key _ -> "" in
      let word n = if n = 0 then "" else string_of_int (n - 1)
      and decimal n = string_of_int n ^ ".0" in
      (match hd taken with
         Text_key _ -> key_shape (Text_key (word (first_absent word (map text taken))))
       | Float_key _ ->
           let numbers = map (fun key -> float_of_string (text key)) taken in
           Atom (decimal (first_absent (fun n -> float_of_string (decimal n)) numbers))
       | Symbol_key _ -> Anything)
  | domain -> code_shape keys domain (free_code 0 br.edges);;

let rec follow keys sketches state =
  match state.move with
    Fail | Accept _ -> ()
  | Guard (_, next) -> follow keys sketches next
  | Save (_, next) -> follow keys sketches next
  | Branch br ->
      let (shape, next) =
        if br.otherwise.coverage = state.coverage then (other_shape keys br, br.otherwise)
        else
          let e = find (fun e -> e.target.coverage = state.coverage) br.edges in
          (code_shape keys br.codes e.first, e.target) in
      (sketch_at sketches br.examined).shape <- shape;
      follow keys sketches next;;

(* How tightly a pattern must hold together where it stands. *)
type level = Loose | Component | Operand | Simple;;

let rec write out needed sketch =
  let add = buffer.add_string out in
  let enclose own contents =
    if own < needed then begin add "("; contents (); add ")" end else contents () in
  let fields opening closing names items =
    add opening;
    for i = 0 to vect_length items - 1 do
      if items.(i).shape != Anything then begin
        add (names.(i) ^ " = "); write out Loose items.(i); add "; "
      end
    done;
    add closing in
  match sketch.shape with
    Anything -> add "_"
  | Atom text -> add text
  | Node (In_tuple _, items) -> enclose Loose (fun () -> write_all out ", " Component items)
  | Node (In_record all, items) -> fields "{" "_}" (map_vect (fun l -> l.label_name) all) items
  | Node (In_row (labels, _), items) -> fields "{| " "_ |}" labels items
  | Node (In_case {constructor_name = "::"}, items) ->
      enclose Component (fun () ->
        write out Operand items.(0); add " :: "; write out Component items.(1))
  | Node (In_case {constructor_name = name; components = []}, _) -> add name
  | Node (In_case c, items) ->
      let name_of component = match component.component_label with Some l -> l | None -> "" in
      let names = vect_of_list (map name_of c.components) in
      enclose Operand (fun () ->
        add (c.constructor_name ^ " ");
        if for_all (fun item -> item.shape == Anything) (list_of_vect items) then add "_"
        else if names.(0) <> "" then fields "{" "_}" names items
        else if vect_length items = 1 then write out Simple items.(0)
        else write out Simple {shape = Node (In_tuple (vect_length items), items)})

and write_all out separator needed items =
  for i = 0 to vect_length items - 1 do
    if i > 0 then buffer.add_string out separator;
    write out needed items.(i)
  done;;

let unmatched problem initial =
  let sketches = make_vect problem.position_count None in
  follow problem.keys sketches initial;
  let rec sketch_of = function
      Whole here -> sketch_at sketches here
    | Spread places ->
        {shape = Node (In_tuple (list_length places), vect_of_list (map sketch_of places))} in
  let out = buffer.new 32 and subjects = vect_of_list (map sketch_of problem.places) in
  write_all out " " (if vect_length subjects = 1 then Loose else Simple) subjects;
  buffer.contents out;;
