let nothing = ([] : stats.sample list);;
