# Prints rules with random keywords, and saves those in words.txt. The alphabet is small, so that
# keywords share their beginnings, within the first 8 bytes and beyond them.

function below(bound) { return (seed = (seed * 48271 + 11) % 2147483647) % bound }

function word(alphabet,    text, left) {
  text = below(3) == 0 ? substr(last, 1, below(11)) : ""
  for (left = 1 + below(5); left > 0; left--) {
    text = text substr(alphabet, 1 + below(length(alphabet)), 1)
  }
  print text > "words.txt"
  return last = text
}

# `kinds` is how many clauses the keywords share.
function rule(name, count, kinds, before, alphabet, others,    kind, k) {
  printf "%s %s -> int = parse\n", rules++ ? "and" : "rule", name
  last = ""
  for (kind = 1; kind <= kinds; kind++) {
    for (k = kind; k <= count; k += kinds) printf "  | %s\"%s\"", before, word(alphabet)
    printf " { return %d; }\n", 10 + kind
  }
  print others "\n  | eof { return 0; }"
}

BEGIN {
  print "let letter = ['a'-'z' 'A'-'Z' '_']\nlet name = letter (letter | ['0'-'9'])*"
  plain = "  | name { return 1; } | _ { return 2; }"
  rule("own_clauses", 30, 30, "", "abcA_", plain)
  rule("many", 400, 5, "", "abcdeAB", plain)
  rule("very_many", 1500, 750, "", "abcdefgh", plain)
  rule("either_case", 30, 30, "~", "abcd_", plain)
  rule("near_twins", 30, 4, "~", "abcd",
       "  | letter (letter | ['0'-'9' '@' '`' '\\016'-'\\025' '\\127'-'\\255'])* { return 1; }" \
       " | \"d_\" '=' { return 3; } | _ { return 2; }")
  rule("prefixes", 40, 8, "", "abcd",
       "  | (\"ab\" | \"c\") '\"' [^ '\"']* '\"' { return 3; } | 'x' ['0'-'9']+ { return 4; }" \
       " | \"ba ba\" { return 5; } | name '.' name '=' { return 6; }\n" plain)
  rule("captures", 30, 6, "", "abcd",
       "  | (name as key) '=' (name as data)" \
       " { return static_cast<int>(1000 * key.size() + 100000 * data.size()); }" \
       " | name / '.' { return 3; }\n" plain)
  rule("line_starts", 30, 6, "", "abcd",
       "  | ^ \"dada\" { return 3; } | ^ '.' { return 4; }\n" plain)
  rule("may_fail", 30, 6, "", "abcd",
       "  | name { return 1; } | '.' { return 2; } | ('.' | '=') \"==\" { return 3; }")
  print "and skip = parse _ { return; }"
}
