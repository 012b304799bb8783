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
         [Bind name; Bind n; spaced (map (fun a -> Bind a) own); Use n; expr inner result 2;
          step again inner]),
   result,
   form result "$ $ $" [Use name; number (between 2 4); spaced (operands scope 6 types)]);;

(* A small recursion that waits for its calls. *)
let tree stem scope =
  let types = several (between 1 2) scalar and result = among [|Int; Int; Int; List (scalar ())|] in
  counted stem scope types result (fun again inner ->
    let argument t = if t = Int && one_in 2 then form Int "! sum" [] else expr inner t 2 in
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
