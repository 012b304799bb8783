(* What the random programs share: their types, and a digest of all that they observe, in order.
   It is in the seed's subset. *)

type 'a shape = Nil | Dot | One of 'a | Two of int * 'a | Fork of 'a shape * 'a * 'a shape;;
type 'a cell = {key : int; mutable item : 'a; mutable count : int};;
exception Stop and Code of int and Both of string * int;;

let is_set name = try sys.getenv name <> "" with Not_found -> false;;
let tracing = is_set "TRACE" and stressed = is_set "ZINC_GC_STRESS";;
let digest = ref 0;;

(* A variable for any use, which each program finds at 0. *)
let sum = ref 0;;

(* A few programs would run for minutes, through functions that they pass around. *)
let fuel = ref 0;;
let refuel () = fuel := 3000;;
refuel ();;

let see_int n =
  decr fuel;
  if !fuel < 0 then raise Stop;
  if tracing then print_endline (string_of_int n);
  digest := (!digest lxor (!digest lsr 29)) * 1000003 + n + 1;;

let report seed =
  print_endline (string_of_int seed ^ " " ^ string_of_int !digest);
  digest := 0;
  sum := 0;
  gauge.next_program ();
  refuel ();;

let see_unit () = see_int 0;;
let see_bool b = see_int (if b then 1 else 0);;
let see_char c = see_int (int_of_char c);;
let see_string s = for i = 0 to string_length s - 1 do see_char s.[i] done; see_int (-1);;
let see_load l = see_int l.gauge.serial;;
let see_list see l = do_list see l; see_int (-2);;
let see_vect see v = do_vect see v; see_int (-3);;
let see_ref see r = see !r;;
let see_option see = function None -> see_int 0 | Some x -> see_int 1; see x;;
let see_cell see c = see_int c.key; see c.item; see_int c.count;;
let see_function argument see f = see (f argument);;

(* Sharing can make a shape exponentially larger than the work that built it. *)
let rec see_top depth see = function
    Nil -> see_int 0
  | Dot -> see_int 1
  | One x -> see x
  | Two (n, x) -> see_int n; see x
  | Fork (l, x, r) ->
      see x;
      if depth > 0 then (see_top (depth - 1) see l; see_top (depth - 1) see r);;
let see_shape see s = see_top 3 see s;;

let see_exn = function
    Stop -> see_int 1
  | Code n -> see_int 2; see_int n
  | Both (s, n) -> see_string s; see_int n
  | Failure s -> see_int 3; see_string s
  | Invalid_argument s -> see_int 4; see_string s
  | Division_by_zero -> see_int 5
  | Not_found -> see_int 6
  | Match_failure _ -> see_int 7
  | other -> raise other;;

(* These two keep data from doubling in a loop. *)
let short s = if string_length s > 20 then sub_string s 3 9 else s;;
let rec first n = function x :: rest when n > 0 -> x :: first (n - 1) rest | _ -> [];;
let few l = first 4 l;;

(* Polymorphic, and small enough to inline. *)
let same x = x;;
let apply f x = f x;;
let twice f x = f (f x);;
let flip f x y = f y x;;
let compose f g x = f (g x);;
let curry f x y = f (x, y);;
let uncurry f (x, y) = f x y;;
let choose c x y = if c then x else y;;
let larger x y = if x > y then x else y;;
let rec iterate n f x = if n <= 0 then x else iterate (n - 1) f (f x);;

let touch x = ();;

(* The optimiser cannot see through these. [hide] keeps nothing. *)
let opaque x = hd (rev [x]);;
let hook = ref (fun () -> ());;
let hide f = hook := f; hook := (fun () -> ());;

(* Collects, then overwrites the start of the nursery, so that a stale pointer shows. *)
let litter = ref [];;
let collect n =
  if not stressed then begin
    if n = 0 then gc.full_major () else gc.minor ();
    for i = 1 to 200 do litter := [i; n] done
  end;;
