type t;;
