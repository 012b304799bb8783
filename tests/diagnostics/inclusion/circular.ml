let f r = r#next = r;;
