type t = A of strng;;
