(* Global functions of the shapes that certain passes look for, and that chance seldom draws. Each
   gives a definition, the type of its result, and a way to call it. *)
#open "term";;
#open "draw";;
#open "scope";;
#open "expression";;

(* [step again inner] is the body for a positive counter. [again] calls with a smaller one. *)
let counted stem scope types result step =
  let name = fresh stem and n = fresh "n" and own = map (fun _ -> fresh "a") types in
  let parameters = map2 (fun a t -> variable a t 1) (n :: own) (Int :: types) in
  let inner = with_variables parameters (repeated 16 scope) in
  (* An effect that is small enough to leave the function small. *)
  let call = if one_in 3 then "$ (incr sum; $ - 1) $" else "$ ($ - 1) $" in
  let again arguments = form result call [Use name; Use n; spaced arguments] in
  (Form ("rec $ $ $ = if $ <= 0 then $ else $",
         [Bind name; Bind n; spaced (map (fun a -> Bind a) own); Use n;
          touching (may_hold_loads own) (expr inner result 2); step again inner]),
   result,
   form result "$ $ $" [Use name; number (between 2 4); spaced (operands scope 6 types)]);;

(* A small recursion that waits for its calls. *)
let tree stem scope =
  let types = several (between 1 2) scalar and result = among [|Int; Int; Int; List (scalar ())|] in
  counted stem scope types result (fun again inner ->
    let argument t = if t = Int && one_in 2 then form Int "! sum" [] else leaf inner t in
    let call () = again (map argument types) in
    let other = if one_in 2 then call () else leaf inner result in
    form result (if result = Int then operation.infix [|"+"; "-"; "lxor"|] else "few $ @ $")
      (if one_in 2 then [call (); other] else [other; call ()]));;

(* A loop that passes itself floats. *)
let float_loop stem scope =
  let types = several (between 1 2) (fun () -> Float) @ several (random.int 3) scalar in
  let result = if one_in 3 then scalar () else Float in
  counted stem scope types result (fun again inner ->
    let argument inner = function
        Float -> operate inner Float 4 (operation.on_floats ())
      | t -> expr inner t 2 in
    tail [fun inner _ -> again (map (argument inner) types)] inner result (among [|3; 3; 10|]));;

(* The small recursion, inside a function whose parameters it may capture. *)
let inner_tree stem scope =
  let name = fresh stem and a = fresh "a" and b = fresh "a" in
  let (definition, result, call) = tree "f" (with_name a Int (with_name b Int scope)) in
  (Form ("$ $ $ = let $ in $", [Bind name; Bind a; Bind b; definition; call]),
   result,
   form result "opaque $ $" [Use name; spaced (operands scope 4 [Int; Int])]);;

let integers names scope = it_list (fun s name -> with_name name Int s) scope names;;

(* A function that is done with most of its variables by the time that it calls. *)
let roomy stem scope =
  let name = fresh stem and a = fresh "a" and x = fresh "x" and y = fresh "x" in
  let spent = several (between 5 7) (fun () -> fresh "x") and inner = with_name a Int scope in
  let binding v body = form Int "let $ = opaque $ in $" [Bind v; expr inner Int 3; body] in
  let total = it_list (fun sum v -> form Int "$ + $" [sum; Use v]) (Use a) spent in
  let rest =
    form Int "see_int $; see_int $; $ - $ + $"
      [total; Use x; Use x; Use y; expr (integers [x; y] inner) Int 8] in
  let names = if one_in 2 then x :: y :: spent else x :: spent @ [y] in
  (Form ("$ $ = $", [Bind name; Bind a; list_it binding names rest]),
   Int,
   form Int "opaque $ $" [Use name; spaced (operands scope 4 [Int])]);;

(* A closure that reads some of its variables before a call, and others after it. *)
let late_reader stem scope =
  let name = fresh stem and a = fresh "a" and b = fresh "a" and c = fresh "a" in
  (Form ("$ $ $ $ = opaque (fun () -> see_int $; $ - $ + $)",
         [Bind name; Bind a; Bind b; Bind c; Use a; Use b; Use c;
          expr (integers [b; c] scope) Int 6]),
   Int,
   form Int "opaque $ $ ()" [Use name; spaced (operands scope 6 [Int; Int; Int])]);;

(* A recursion that waits for floats, and passes itself some. *)
let float_tree stem scope =
  let types = several (between 1 3) (fun () -> Float) @ several (random.int 2) scalar in
  counted stem scope types Float (fun again inner ->
    let argument t =
      if t = Float && not one_in 3 then operate inner Float 3 (operation.on_floats ())
      else leaf inner t in
    let call () = again (map argument types) in
    let other = if one_in 2 then call () else expr inner Float 5 in
    let sum = form Float (operation.infix [|"+."; "-."; "*."|]) [call (); other] in
    if one_in 3 then form Float "if $ then $ else $" [expr inner Bool 3; call (); sum] else sum);;

(* A loop that updates floats in a reference, a record and a vector. *)
let float_stores stem scope =
  let name = fresh stem and a = fresh "a" and r = fresh "r" and c = fresh "c" and v = fresh "v" in
  let inner = with_name a Float (repeated 3 scope) in
  let update () =
    let (place, holder, store) =
      pick ["! $", r, "$ :="; "$.item", c, "$.item <-";
            "$.(1)", v, among [|"$.(0) <-"; "$.(1) <-"|]] in
    form Unit (store ^ " " ^ place ^ among [|" +. $"; " -. $"; " *. $"|])
      [Use holder; Use holder; expr inner Float 3] in
  (Form ("$ $ = let $ = opaque (ref $) and $ = opaque {key = 0; item = $; count = 0}"
         ^ " and $ = opaque [|$; $|] in for turn = 1 to 3 do $ done; [! $; $.item; $.(0); $.(1)]",
         [Bind name; Bind a; Bind r; Use a; Bind c; float_literal (); Bind v; Use a;
          float_literal (); Joined ("; ", several (between 2 4) update); Use r; Use c; Use v;
          Use v]),
   List Float,
   form (List Float) "opaque $ $" [Use name; spaced (operands scope 4 [Float])]);;

(* Like updates of neighbouring fields, which native code may do together. The two records may be
   one. *)
let float_neighbours stem scope =
  let name = fresh stem and a = fresh "a" and p = fresh "p" and q = fresh "p" in
  let inner = with_name a Float (repeated 3 scope) and labels = [|"east"; "north"; "up"|] in
  let operand () =
    match random.int 6 with
      0 | 1 -> Form ("$." ^ among labels, [Use (pick [p; q])])
    | 2 -> float_literal ()
    | 3 -> expr inner Float 3
    | _ -> Use a in
  let run () =
    let holder = pick [p; q] and sign = among [|" +. "; " -. "|] and is_product = one_in 2 in
    let update label =
      form Unit ("$." ^ label ^ " <- $." ^ label ^ sign ^ (if is_product then "$ *. $" else "$"))
        (Use holder :: Use holder :: several (if is_product then 2 else 1) operand) in
    let order = among [|[0; 1]; [1; 0]; [0; 1; 2]; [2; 1; 0]; [0; 2]; [1; 1]|] in
    Joined ("; ", map (fun i -> update labels.(i)) order) in
  let point () = Form ("{east = $; north = $; up = $}", several 3 float_literal) in
  (Form ("$ $ = let $ = opaque $ in let $ = opaque $ in for turn = 1 to 3 do $ done;"
         ^ " flat_map (fun at -> [at.east; at.north; at.up]) [$; $]",
         [Bind name; Bind a; Bind p; point (); Bind q; (if one_in 3 then Use p else point ());
          Joined ("; ", several (between 1 3) run); Use p; Use q]),
   List Float,
   form (List Float) "opaque $ $" [Use name; spaced (operands scope 4 [Float])]);;
