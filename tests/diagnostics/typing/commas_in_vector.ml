let marks = ([| 12, 15 |] : int vect);;
