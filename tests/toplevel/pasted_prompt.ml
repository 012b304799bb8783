# 1;;
# let x = 1;;
# succ 1;;
# "text";;
#use 1;;
2;;
