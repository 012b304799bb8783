#open "queue";;
value q : int t;;
