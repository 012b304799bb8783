let rec tak = fun x -> fun y -> fun z ->
  if x > y then tak (tak (x-1) y z) (tak (y-1) z x) (tak (z-1) x y)
  else z
in tak 18 12 6;;
