let none = ([] : t list);;
type t = A;;
