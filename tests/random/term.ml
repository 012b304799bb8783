(* A program is text with just enough structure to shrink it: which parts are expressions of which
   type, which may go, and where each name is bound and used. No name is bound twice. *)

type ty =
    Int | Bool | Unit | Char | Float | String | Exn
  | Load                                (* see probes/gauge.ml *)
  | List of ty | Vect of ty | Ref of ty | Option of ty | Shape of ty | Cell of ty
  | Tuple of ty list
  | Row of (string * ty) list           (* a record with inclusion, sorted by label *)
  | Arrow of ty * ty;;

type term =
    Form of string * term list          (* the terms take the places of the dollar signs *)
  | Joined of string * term list
  | Expr of ty * term                   (* any expression of the type may take its place *)
  | Spare of term * string              (* so may the text *)
  | Bind of string
  | Use of string;;

let text s = Form (s, []);;
let number n = text (if n < 0 then "(" ^ string_of_int n ^ ")" else string_of_int n);;
let form ty template parts = Expr (ty, Form ("(" ^ template ^ ")", parts));;
let tuple parts = Form ("($)", [Joined (", ", parts)]);;
let row sign fields =
  Form ("{| $ |}", [Joined ("; ", map (fun (l, t) -> Form (l ^ sign ^ "$", [t])) fields)]);;
let map_fields f fields = map (fun (l, t) -> (l, f t)) fields;;
let arrows parameters result = list_it (fun p r -> Arrow (p, r)) parameters result;;

let rec print out = function
    Form (template, parts) ->
      let rest = ref parts in
      for i = 0 to string_length template - 1 do
        if template.[i] <> '$' then buffer.add_char out template.[i]
        else (print out (hd !rest); rest := tl !rest)
      done
  | Joined (_, []) -> ()
  | Joined (separator, first :: rest) ->
      print out first;
      do_list (fun t -> buffer.add_string out separator; print out t) rest
  | Expr (_, t) -> print out t
  | Spare (t, _) -> print out t
  | Bind name -> buffer.add_string out name
  | Use name -> buffer.add_string out name;;

let source t = let out = buffer.new 256 in print out t; buffer.contents out;;

let rec holds wanted ty =
  wanted ty ||
  (match ty with
     List t -> holds wanted t | Vect t -> holds wanted t | Ref t -> holds wanted t
   | Option t -> holds wanted t | Shape t -> holds wanted t | Cell t -> holds wanted t
   | Tuple ts -> exists (holds wanted) ts
   | Row fields -> exists (holds wanted) (map snd fields)
   | _ -> false);;

let functional = holds (function Arrow _ -> true | _ -> false);;

(* The order of exceptions is unspecified, and so is whether two functions are the same object. *)
let comparable ty = not holds (function Arrow _ | Exn -> true | _ -> false) ty;;

let rec written = function
    Int -> text "int" | Bool -> text "bool" | Unit -> text "unit" | Char -> text "char"
  | Float -> text "float" | String -> text "string" | Exn -> text "exn" | Load -> text "load"
  | List t -> Form ("$ list", [written t])
  | Vect t -> Form ("$ vect", [written t])
  | Ref t -> Form ("$ ref", [written t])
  | Option t -> Form ("$ option", [written t])
  | Shape t -> Form ("$ shape", [written t])
  | Cell t -> Form ("$ cell", [written t])
  | Tuple ts -> Form ("($)", [Joined (" * ", map written ts)])
  | Row fields -> row " : " (map_fields written fields)
  | Arrow (a, r) -> Form ("($ -> $)", [written a; written r]);;

let rec simplest = function
    Int -> text "1" | Bool -> text "true" | Unit -> text "()" | Char -> text "'a'"
  | Float -> text "1.5" | String -> text "\"ab\"" | Exn -> text "Stop"
  | Load -> text "(load ())"
  | List t -> Form ("[$]", [simplest t])
  | Vect t -> Form ("[|$|]", [simplest t])
  | Ref t -> Form ("(ref $)", [simplest t])
  | Option t -> Form ("(Some $)", [simplest t])
  | Shape t -> Form ("(One $)", [simplest t])
  | Cell t -> Form ("{key = 0; item = $; count = 0}", [simplest t])
  | Tuple ts -> tuple (map simplest ts)
  | Row fields -> row " = " (map_fields simplest fields)
  | Arrow (_, r) -> Form ("(fun _ -> $)", [simplest r]);;

(* The function that adds a value of the type to the digest. *)
let rec observer = function
    List t -> Form ("(see_list $)", [observer t])
  | Vect t -> Form ("(see_vect $)", [observer t])
  | Ref t -> Form ("(see_ref $)", [observer t])
  | Option t -> Form ("(see_option $)", [observer t])
  | Shape t -> Form ("(see_shape $)", [observer t])
  | Cell t -> Form ("(see_cell $)", [observer t])
  | Arrow (a, r) -> Form ("(see_function $ $)", [simplest a; observer r])
  | Tuple ts ->
      let names = list_of_vect (init_vect (list_length ts) (fun i -> Form ("c$", [number i]))) in
      let each t name = Form ("$ $", [observer t; name]) in
      Form ("(fun $ -> $)", [tuple names; Joined ("; ", map2 each ts names)])
  | Row fields ->
      let each (l, t) = Form ("$ whole#" ^ l ^ "; ", [observer t]) in
      Form ("(let see whole = $() in see)", [Joined ("", map each fields)])
  | ty -> Form ("see_$", [written ty]);;

let observe ty e = form Unit "$ $" [observer ty; e];;
