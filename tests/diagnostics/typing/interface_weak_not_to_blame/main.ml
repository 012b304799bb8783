let same = map (fun x -> x);;
