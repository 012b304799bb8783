open List;;
