value cache : 'a list ref;;
