let starts prefix word = word;;
