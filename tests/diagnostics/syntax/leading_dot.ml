let half = .5;;
