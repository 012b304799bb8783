let opposite (x : float) = -x;;
