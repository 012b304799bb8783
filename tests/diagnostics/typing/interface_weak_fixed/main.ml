let same = map (fun x -> x);;
same [1];;
