# awk -f fonts.awk FONT.pcf.gz...: prints each font as an initialiser of a Font (fonts.hpp).
# It reads the BDF text that pcf2bdf makes. Every glyph must fill its cell.

function fail(problem) {
  print file ": error: " problem >"/dev/stderr"
  exit 1
}

function convert(command, alias, name, box, size, cells, code, fallback, in_bitmap) {
  command = "pcf2bdf " file
  while ((command | getline) > 0) {
    if ($1 == "FONT") name = tolower($2)
    else if ($1 == "FONTBOUNDINGBOX") box = $2 " " $3 " " $4 " " $5
    else if ($1 == "DEFAULT_CHAR") fallback = $2
    else if ($1 == "ENCODING") code = $2
    else if ($1 == "BBX" && $2 " " $3 " " $4 " " $5 != box) fail("glyph " code " is no whole cell")
    else if ($1 == "BITMAP") in_bitmap = 1
    else if ($1 == "ENDCHAR") in_bitmap = 0
    else if (in_bitmap) {
      gsub(/../, "\\\\x&")
      cells[code] = cells[code] $0
    }
  }
  if (close(command) != 0 || !(32 in cells)) fail("pcf2bdf cannot read it")
  if (!(fallback in cells)) fallback = 32

  alias = file
  gsub(/.*\/|(-ISO8859-1)?\.pcf\.gz$/, "", alias)
  sub(/B$/, "bold", alias)
  split(box, size)
  printf "{\"%s\", \"%s\", %d, %d,\n", alias, name, size[1], size[2]
  for (code = 0; code < 256; code++) print " \"" cells[code in cells ? code : fallback] "\""
  print "},"
}

BEGIN {
  for (i = 1; i < ARGC; i++) {
    file = ARGV[i]
    convert()
  }
}
