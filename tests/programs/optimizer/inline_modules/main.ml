(* Code from other modules keeps its meaning, and they still run first. *)

print_int (middle.two () + middle.limit);;
(middle.name ()).[0] <- 'C';;
print_string (" " ^ counter.name ());;
try print_int (counter.fail 1) with e -> if counter.is_private e then print_endline " private";;
