1 nowhere.+ 2;;
