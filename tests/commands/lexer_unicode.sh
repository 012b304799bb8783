#!/usr/bin/env bash
# Unicode in specifications: every scalar value has the category that the database gives it, and
# the tables are read only when they are needed.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# Both sides print the code points at which the category changes. Surrogates match nothing.
{
  echo 'rule category = parse'
  for name in Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Co; do
    printf '| \\p{%s} eof { "%s" }\n' "$name" "$name"
  done
  cat <<'END'
| \p{Cn} eof { "Cn" }
| "" { "none" }
{
let last = ref "" and bytes = buffer.new 4 in
for point = 0 to 0x10FFFF do
  buffer.clear bytes;
  encoding.add_utf8 bytes point;
  let found = category (create_lexer_string (buffer.contents bytes)) in
  if found <> !last then printf.printf "%d %s\n" point found;
  last := found
done
}
END
} > categories.mll
awk -F ';' '
  function note(point, name) { if (name != last) print point, name; last = name }
  {
    point = 0
    for (i = 1; i <= length($1); i++) point = 16 * point + index("123456789ABCDEF", substr($1, i, 1))
    if (point > next_point && $2 !~ /Last>/) note(next_point, "Cn")
    note(point, $3 == "Cs" ? "none" : $3)
    next_point = point + 1
  }
  END { note(next_point, "Cn") }' /usr/share/unicode/UnicodeData.txt > expected
zinc run --werror -I "$ROOT/zinc-src/support" categories.mll | cmp - expected

# Well-formed UTF-8 takes nine states; overlong forms and those past U+10FFFF are not in it.
put any.mll 'rule token = parse \p{Any} { () }'
says ' 9 states' zinc lex --stats any.mll
printf '\xc1\xbf\xe0\x9f\xbf\xf0\x8f\xbf\xbf\xf4\x90\x80\x80' > ill_formed
[[ $(zinc lex --try ill_formed any.mll 2> /dev/null | grep -c 'no match') == 14 ]]

mkdir -p moved/bin moved/lib/zinc
cp "$ROOT/build/bin/zinclex" moved/bin
tables=moved/lib/zinc/unicode.tables
put ranges.mll "rule token = parse ~\"if\" | ['α'-'ω'] | \\p{Any} | \"\" { () }"
put letters.mll 'rule token = parse \p{L} { () }'
moved/bin/zinclex -q ranges.mll
fails 3 "$tables is missing" moved/bin/zinclex letters.mll
head -c 50000 "$ROOT/build/lib/zinc/unicode.tables" > $tables
fails 3 'is cut short' moved/bin/zinclex letters.mll
sed '/^L /s/ 65 / x /' "$ROOT/build/lib/zinc/unicode.tables" > $tables
fails 3 'is damaged' moved/bin/zinclex letters.mll
echo other > $tables
fails 3 'is in another format' moved/bin/zinclex letters.mll
