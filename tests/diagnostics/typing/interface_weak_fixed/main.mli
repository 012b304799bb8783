value same : 'a list -> 'a list;;
