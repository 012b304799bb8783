let same = map (fun x -> x);;
let numbers = same [1];;
let names = same ["a"];;
