(* Chains of tail calls through local functions. With -O0 each call drops a frame and all that it
   holds. The optimiser merges those frames, and must not keep more for it. *)
#open "term";;
#open "draw";;
#open "scope";;
#open "expression";;

(* What each function of a chain takes, and what it does before it goes on to the rest. *)
type style = {takes : unit -> ty; prelude : scope -> (scope -> term) -> term};;

let rec chain style hops finish scope =
  if hops = 0 then finish scope else
  let f = fresh "f" and a = fresh "a" and t = style.takes () in
  let inside = with_name a t scope and argument scope = expr scope t 2 in
  let rest inner = style.prelude inner (chain style (hops - 1) finish) in
  let loop stop =
    let go = fresh "f" and n = fresh "n" and b = fresh "a" in
    let inner = with_name b t (repeated 2 scope) in
    let again inner = form Int "$ ($ - 1) $" [Use go; Use n; argument inner] in
    form Int "let rec $ $ $ = if $ <= 0 then $ else $ in $ 2 $"
      [Bind go; Bind n; Bind b; Use n; touching [b] (stop (with_name b t scope));
       style.prelude inner again; Use go; argument scope] in
  let call inner = form Int "$ $" [Use f; argument inner] in
  let defining body = form Int "let $ $ = $ in $" [Bind f; Bind a; rest inside; body] in
  match random.int 6 with
    0 -> defining (call scope)
  | 1 -> form Int "apply (fun $ -> $) $" [Bind a; rest inside; argument scope]
  | 2 | 3 -> loop rest
  (* The function is where two paths join, one of them out of a loop. *)
  | _ -> defining (form Int "if $ then $ else $" [expr scope Bool 3; call scope; loop call]);;

(* Each needs an integer after it has weighed, but not the load that lay beside it, in a block or a
   closure. *)
let beside_a_load =
  [|"(let p = opaque (load (), 2) in see_int ((weigh (); 1) + snd p))";
    "uncurry (fun l k -> weigh (); see_int k) (opaque (load (), 2))";
    "(let l = load () and k = ! fuel in \
      opaque (fun () -> see_load l; apply (fun j -> weigh (); see_int j) k)) ()"|];;

(* A function that hands loads on, uses some, and weighs the heap as it goes. *)
let of_loads stem scope =
  let prelude inner rest =
    let use = leaf inner Load in
    match random.int 10 with
      0 -> form Int "weigh (); $" [rest inner]
    | 1 -> form Int "hide (fun () -> $); weigh (); $" [observe Load use; rest inner]
    | 2 -> form Int "try collect 1; weigh (); raise Stop with Stop -> $; $"
             [observe Load use; rest inner]
    | 3 | 4 | 5 -> form Int "$; $" [text (among beside_a_load); rest inner]
    | _ -> form Int "$; weigh (); $" [observe Load use; rest inner] in
  let takes () = among [|Load; Load; Load; Int; List Load; Tuple [Load; Int]|] in
  let name = fresh stem and own = several (between 1 3) (fun () -> fresh "a") in
  let inner = it_list (fun s a -> with_name a Load s) scope own in
  let finish inner = form Int "weigh (); $" [expr inner Int 3] in
  let body = chain {takes = takes; prelude = prelude} (between 1 3) finish inner in
  (Form ("$ $ = $", [Bind name; spaced (map (fun a -> Bind a) own); body]),
   Int,
   form Int "$ $" [Form (among [|"$"; "(opaque $)"|], [Use name]);
                   spaced (map (fun _ -> text "(load ())") own)]);;

let levels = 200;;

(* A recursion that sounds the stack at its deepest. Each level goes through functions with many
   variables, and may or may not wait for the next. *)
let descent stem scope =
  let prelude inner rest =
    let locals = several (if one_in 3 then 1 else between 20 24) (fun () -> fresh "w") in
    let bind w = Form ("let $ = ! fuel in ", [Bind w]) and use w = Use w in
    let twice = map use (locals @ locals) in
    form Int "$ sum := $; $" [Joined ("", map bind locals); Joined (" + ", twice); rest inner] in
  let name = fresh stem and n = fresh "n" in
  let again _ = form Int "$ ($ - 1)" [Use name; Use n] in
  let style = {takes = (fun () -> Int); prelude = prelude} in
  let step = chain style 1 again (with_name n Int (repeated levels scope)) in
  let waiting = among [|"$"; "1 + $"; "1 + $"; "try $ with Not_found -> 0"|] in
  (Form ("rec $ $ = if $ <= 0 then (sound (); 0) else $",
         [Bind name; Bind n; Use n; form Int waiting [step]]),
   Int,
   form Int "$ $" [Use name; number levels]);;
