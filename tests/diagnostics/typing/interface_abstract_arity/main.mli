type 'a t;;
