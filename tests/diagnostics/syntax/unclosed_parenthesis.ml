let total =
  (1 + 2 *
   (3 + 4);;
