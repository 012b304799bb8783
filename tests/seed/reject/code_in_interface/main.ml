#open "part";;
