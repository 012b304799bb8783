type 'a t = A of 'b;;
