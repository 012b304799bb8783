# Turns the headers of runtime/ into a ZINC module. Each becomes a value of the same name: its text,
# cut at each `zinc_lex_unique`, and without the lines that tie it to the others.

FNR == 1 {
  name = FILENAME
  gsub(/.*\/|\.hpp$/, "", name)
  printf "%slet %s = [\"\n", NR == 1 ? "" : "\"];;\n", name
}

/^#pragma once$|^#include "/ { next }

{
  gsub(/["\\]/, "\\\\&")
  gsub(/zinc_lex_unique/, "\"; \"")
  print
}

END { print "\"];;" }
