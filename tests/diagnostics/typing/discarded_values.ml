let f r n =
  n + 1;
  output_string std_out;
  !r = 2;
  for i = 1 to n do i done;;
