extensible type t = A;;
