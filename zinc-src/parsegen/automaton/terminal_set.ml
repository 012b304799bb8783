(* A set is a list of its words that are not zero, so a grammar with thousands of tokens pays only
   for those that occur together. *)

(* [Word (base, bits, higher)] holds [base + n] for each bit n. *)
type t = Empty | Word of int * int * t;;

let width = 62;;

let empty = Empty;;

let of_list members =
  let add set member =
    let bit = member mod width in
    match set with
    | Word (base, bits, higher) when base == member - bit ->
        Word (base, bits lor (1 lsl bit), higher)
    | _ -> Word (member - bit, 1 lsl bit, set) in
  it_list add Empty (rev members);;

let to_list set =
  let rec of_word member bits found =
    if bits == 0 then found
    else of_word (member + 1) (bits lsr 1) (if bits land 1 == 0 then found else member :: found) in
  let rec of_words found = function
    | Empty -> rev found
    | Word (base, bits, higher) -> of_words (of_word base bits found) higher in
  of_words [] set;;

let rec mem member = function
  | Empty -> false
  | Word (base, bits, higher) ->
      if member >= base + width then mem member higher
      else member >= base && (bits lsr (member - base)) land 1 == 1;;

let rec has_above member = function
  | Empty -> false
  | Word (base, bits, higher) ->
      base > member
      || member < base + width && bits lsr (member - base) > 1
      || has_above member higher;;

let rec within small large =
  small == large
  || (match small, large with
      | Empty, _ -> true
      | _, Empty -> false
      | Word (base, bits, higher), Word (base', bits', higher') ->
          if base == base' then bits land bits' == bits && within higher higher'
          else base > base' && within small higher');;

let rec merge one other =
  match one, other with
  | Empty, _ -> other
  | _, Empty -> one
  | Word (base, bits, higher), Word (base', bits', higher') ->
      if base == base' then Word (base, bits lor bits', merge higher higher')
      else if base < base' then Word (base, bits, merge higher other)
      else Word (base', bits', merge one higher');;

let union one other =
  if within other one then one else if within one other then other else merge one other;;
