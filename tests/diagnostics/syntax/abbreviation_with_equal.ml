type path = string list;;
