# #open "printf";;
