(* A hash function without collisions, for keys of up to 8 bytes. A key is read as a number of 64
   bits, with its first byte lowest. To hash it to [n] bits is to take the top [n] bits of its
   product with a multiplier. One such hash chooses a bucket, whose own hash gives the slot. *)

type t = {
  bucket_bits : int;  (* 0 for a few keys: they need only the second hash *)
  chooser : int;  (* the multiplier that gives the bucket *)
  multipliers : int vect;  (* of each bucket *)
  slot_bits : int;
  slots : int vect  (* the index of the key in each, or -1 *)
};;

(* The keys must be distinct. The search is the same on every run, and it may fail. *)
value find : string list -> t option;;
