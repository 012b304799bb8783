let t = hashtb.new 7;;
