type t;;
type u == t list;;
