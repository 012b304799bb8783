type t == u;;
