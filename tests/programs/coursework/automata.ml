(* Regular expressions to automata, written as a course of the nineties would. *)
type expr = Eps | Car of char | Ou of expr * expr | Puis of expr * expr | Etoile of expr;;

let rec lire flux = reste (suite flux) flux
and reste e = function [< '`|`; lire e' >] -> Ou (e, e') | [< >] -> e
and suite = function [< atome a; (etoiles a) a'; suite s >] -> Puis (a', s) | [< >] -> Eps
and etoiles a = function [< '`*`; (etoiles (Etoile a)) a' >] -> a' | [< >] -> a
and atome = function
    [< '(`a`..`z` | `'` as c) >] -> Car c
  | [< '`(`; lire e; '`)` >] -> e;;

type etat = {numero : int; mutable arcs : (char * etat) list; mutable vides : etat list};;

let nouvel_etat = suivant
  where suivant = let n = ref 0 in fun () -> incr n; {numero = !n; arcs = []; vides = []};;

let rec relier = fun
    p Eps q -> p.vides <- q :: p.vides
  | {arcs = l} (Car c) q -> l <- (c, q) :: l
  | p (Ou (a, b)) q -> relier p a q; relier p b q
  | p (Puis (a, b)) q -> begin relier p a m; relier m b q where m = nouvel_etat () end
  | p (Etoile a) q -> let m = nouvel_etat () in relier p Eps m; relier m a m; relier m Eps q;;

#open "set";;
let vide = empty (fun p q -> p.numero - q.numero);;
let rec fermer p vus = if mem p vus then vus else list_it fermer p.vides (add p vus);;
let avancer etats c =
  fold (fun p -> list_it (fun (c', q) e -> if c = c' then fermer q e else e) p.arcs) etats vide;;

let reconnait motif mot =
  let debut = nouvel_etat () and fin = nouvel_etat () in
  relier debut (match stream_of_string motif with [< lire e; end_of_stream _ >] -> e) fin;
  let etats = ref (fermer debut vide) in
  for i = 0 to string_length mot - 1 do etats := avancer !etats mot.[i]; done;
  mem fin !etats;;
#close "set";;

do_list
  (fun (motif, mot) ->
     printf__printf "%-10s %5s " motif mot;
     print_endline (try string_of_bool (reconnait motif mot) with Parse_error -> "erreur"))
  ["(a|b)*abb", "babb"; "(a|b)*abb", "abab"; "l'(ab)**", "l'ab"; "a|", ""; "(a", "a"; "a)", "a"];;
