let marks = [12; 15; 19]
printf.printf "%d\n" (hd marks);;
