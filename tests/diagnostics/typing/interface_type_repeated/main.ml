type t = A | B;;
