map fun x -> x;;
