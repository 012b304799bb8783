# Turns cpp_runtime.hpp into a ZINC module: its text, cut at each `zinc_lex_unique`.

BEGIN { printf "let pieces = [\"" }

{
  gsub(/["\\]/, "\\\\&")
  gsub(/zinc_lex_unique/, "\"; \"")
  print
}

END { print "\"];;" }
