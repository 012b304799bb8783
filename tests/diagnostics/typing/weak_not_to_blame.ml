let count = it_list (fun n _ -> n + 1);;
count 0 [1];;
let r = ref [] in r := [1]; count "zero" !r;;
