let marks = [|12; 15|]
print_int marks.(0);;
