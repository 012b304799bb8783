exception E of 'a list;;
