let n = ("one" : int);;
