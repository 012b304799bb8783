let half n = n /. 2;;
