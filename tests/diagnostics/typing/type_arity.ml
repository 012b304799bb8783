type t = A of list;;
