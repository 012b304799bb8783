type 'r sized == {| size : int; 'r |};;
type t == {| size : int |} sized;;
