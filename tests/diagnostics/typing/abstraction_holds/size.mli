type t;;
value one : t;;
