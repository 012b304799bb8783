#open "queue";;
#close "queue";;
let q = new ();;
