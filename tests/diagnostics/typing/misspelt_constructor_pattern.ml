let f = function Smoe x -> x | None -> 0;;
