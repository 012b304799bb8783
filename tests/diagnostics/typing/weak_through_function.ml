let same = map (fun x -> x);;
let twice l = same (same l);;
twice [1];;
twice ["a"];;
