(* Each bucket, the fullest first, tries multipliers until its keys all fall in free slots.

   Integers have 63 bits. But the multipliers are even, and the top bits of a product in 64 bits are
   then those of half that product in 63. *)

let number_of key =
  let number = ref 0 in
  for at = string_length key - 1 downto 0 do number := !number * 256 + int_of_char key.[at] done;
  !number;;

let hash bits multiplier number =
  if bits == 0 then 0 else (number * (multiplier / 2)) lsr (63 - bits);;

(* Twice an odd number, scattered by a linear congruential generator. *)
let next_multiplier seed =
  seed := !seed * 2862933555777941757 + 3037000493;
  (!seed lsr 3) * 4 + 2;;

let bits_for count =
  let rec from bits = if 1 lsl bits >= count then bits else from (bits + 1) in
  from 1;;

let most_trials = 20000;;

(* Puts all the keys in their slots, or none. *)
let rec place slots slot_of = function
  | [] -> true
  | (index, number) :: rest ->
      let slot = slot_of number in
      slots.(slot) < 0
      && (slots.(slot) <- index; place slots slot_of rest || (slots.(slot) <- -1; false));;

(* One bucket of n keys needs about exp (n * n / 2 / slots) trials, so it suits only a few. *)
let most_for_one_bucket = 100;;

let find keys =
  let count = list_length keys and seed = ref 1990 in
  let is_small = count <= most_for_one_bucket in
  let bucket_bits = if is_small then 0 else bits_for (count / 8) in
  let slot_bits = bits_for (count * 3 / 2 + (if is_small then count * count / 14 else 0)) in
  let chooser = next_multiplier seed and buckets = make_vect (1 lsl bucket_bits) [] in
  let multipliers = make_vect (1 lsl bucket_bits) 0 and slots = make_vect (1 lsl slot_bits) (-1) in
  let sort_in index key =
    let number = number_of key in
    let bucket = hash bucket_bits chooser number in
    buckets.(bucket) <- (index, number) :: buckets.(bucket) in
  let rec settle trials bucket =
    multipliers.(bucket) <- next_multiplier seed;
    place slots (hash slot_bits multipliers.(bucket)) buckets.(bucket)
    || trials < most_trials && settle (trials + 1) bucket in
  let is_fuller a b = list_length buckets.(a) >= list_length buckets.(b) in
  lists.do_indexed sort_in keys;
  let order = sort.sort is_fuller (lists.init (1 lsl bucket_bits) (fun n -> n)) in
  if for_all (settle 0) order then
    Some {bucket_bits = bucket_bits; chooser = chooser; multipliers = multipliers;
          slot_bits = slot_bits; slots = slots}
  else None;;
