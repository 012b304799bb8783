try 1 with Not_Found -> 2;;
let same = map (fun x -> x);;
same [1];;
same ["a"];;
same;;
4611686018427387904, "\q", `\300`;;
