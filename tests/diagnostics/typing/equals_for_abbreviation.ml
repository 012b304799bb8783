type distance = int;;
let d = (3 : distance);;
