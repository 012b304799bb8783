let sizes = [1; 2; "three"; 4];;
