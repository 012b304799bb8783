(* The Unicode classes and case pairs. They are in a file beside the library, which is read the
   first time that it is needed, so no image holds them. The place is what needs them, for the
   [diagnostic.Error] that is raised if the file is missing or damaged.

   The file is text. After [first_line], each line has names, then a colon, then pairs of decimal
   numbers, all parted by single spaces. In a class the pairs are ascending ranges. In the last
   line, named [case_pairs], they are a character and its simple case folding. *)

value first_line : string
and case_pairs : string;;

(* The scalar values of a category, script or property. An unknown name is an error. *)
value named_class : location.t -> string -> charset.t;;

(* A set of code points, with all the others that differ from a member only in case. No character
   beyond ASCII counts as a case of one within it. *)
value with_other_cases : location.t -> charset.t -> charset.t;;
