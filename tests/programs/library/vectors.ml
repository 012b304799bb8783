(* Vectors on both sides of the nursery's size limit keep young items alive. *)
let check name holds = print_endline ((if holds then "ok " else "FAILED ") ^ name);;

let sizes = [0; 1; 254; 255; 256; 257; 300];;
let labels n = init_vect n string_of_int;;
let intact name make expected =
  check name (for_all (fun n ->
    let v = make n in
    gc.minor (); let _ = labels 20 in gc.major ();
    list_of_vect v = expected n) sizes);;
let rec from i n f = if i >= n then [] else f i :: from (i + 1) n f;;
let numbers n = from 0 n string_of_int;;
intact "make_vect"
  (fun n -> make_vect n (string_of_int n)) (fun n -> from 0 n (fun _ -> string_of_int n));;
intact "copy_vect" (fun n -> copy_vect (labels n)) numbers;;
intact "vect_of_list" (fun n -> vect_of_list (numbers n)) numbers;;
intact "concat_vect" (fun n -> concat_vect (labels n) (labels 2)) (fun n -> numbers n @ numbers 2);;
intact "fill_vect" (fun n -> let v = make_vect n "" in gc.minor (); fill_vect v 0 n ("a" ^ "b"); v)
  (fun n -> from 0 n (fun _ -> "ab"));;
intact "blit_vect up" (fun n -> let v = labels (n + 1) in blit_vect v 0 v 1 n; v)
  (fun n -> "0" :: numbers n);;
intact "blit_vect down" (fun n -> let v = labels (n + 1) in blit_vect v 1 v 0 n; v)
  (fun n -> tl (numbers (n + 1)) @ [string_of_int n]);;
