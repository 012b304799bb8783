(* Lazy lists by mutable patterns, and Gaussian elimination with the operators of [float]. *)
type 'a glacon = Gele of unit -> 'a | Connu of 'a
and 'a suite = nil | cons of mutable 'a cellule
and 'a cellule == 'a * 'a suite glacon;;

let tete (cons (x, _)) = x;;
let queue = function
    cons ((x, Gele f) as c) -> let s = f () in c <- (x, Connu s); s
  | cons (_, Connu s) -> s
  | nil -> failwith "queue";;

#infix "fois";;
let rec prefix fois k s = cons (k * tete s, Gele (fun () -> k fois queue s));;
let rec prefix @@ a b =
  let x = min (tete a) (tete b) in
  cons (x, Gele (fun () -> apres a @@ apres b where apres s = if tete s = x then queue s else s));;
let rec hamming = cons (1, Gele (fun () -> 2 fois hamming @@ 3 fois hamming @@ 5 fois hamming));;
let rec nieme = fun s 1 -> tete s | s n -> nieme (queue s) (n - 1);;
do_list (fun n -> print_int (nieme hamming n); print_newline ()) [1; 7; 20; 1691];;

let resoudre m =
  let n = vect_length m in
  for k = 0 to pred n do
    let p = ref k in
    for i = succ k to pred n do if abs_float m.(i).(k) >. abs_float m.(!p).(k) then p := i done;
    let ligne = m.(!p) in
    m.(!p) <- m.(k);
    m.(k) <- map_vect (fun x -> x /. ligne.(k)) ligne;
    for i = 0 to n - 1 do
      if i != k then
        for j = n downto k do m.(i).(j) <- m.(i).(j) -. m.(i).(k) *. m.(k).(j) done
    done
  done;
  map_vect_list (fun ligne -> ligne.(n)) m;;

#open "float";;
let norme v = sqrt (it_list (fun s x -> s + x * x) 0. v);;
let v = resoudre [|[|2.; 1.; -1.; 8.|]; [|-3.; -1.; 2.; -11.|]; [|-2.; 1.; 2.; -3.|]|] in
do_list (fun x -> print_float (-x); print_char ` `) v;
printf__printf "%.4f\n" (norme v);;
