#open "nowhere";;
