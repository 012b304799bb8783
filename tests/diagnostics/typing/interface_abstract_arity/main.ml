type t = A;;
