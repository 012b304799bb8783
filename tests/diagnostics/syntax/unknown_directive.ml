#opne "printf";;
#infix "+";;
