value choose : 'a -> 'b -> 'a;;
