(* Some editors store an accented letter as one character, and others as a letter and a combining
   mark. Names that look the same must be the same. *)

(* UTF-8 text, with such pairs joined wherever Latin-1 or Latin Extended-A has the letter. *)
value compose : string -> string;;
