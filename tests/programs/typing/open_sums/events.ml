extensible type 'a event = Start | Data of 'a;;
let name = function Start -> "start" | Data _ -> "data" | _ -> "other";;
