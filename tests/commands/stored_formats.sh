#!/usr/bin/env bash
# What earlier releases stored still opens. What is newer or damaged is refused.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
fixtures=$ROOT/tests/fixtures

strategies=$(engines_here)

# runs IMAGE COMMAND...: the fixture's output, then its backtrace.
runs() {
  local status=0
  "${@:2}" "$1" >output 2>errors || status=$?
  cat output errors | diff - "${1%.image}.out"
  ((status == 2))
}

for image in "$fixtures"/image-*.image; do
  for name in $strategies; do
    runs "$image" zincrun --dispatch="$name"
    runs "$image" zincrun --dispatch="$name" --no-fuse
  done
  runs "$image" env ZINC_GC_STRESS=1 "$ROOT/build/checked/zincrun"
  zinc dump "$image" >>listings
done

# An instruction added since needs a fixture of its own.
sed -n 's/^ZINC_INSTRUCTION(\([A-Za-z]*\),.*/\1/p' "$ROOT/runtime/bytecode/instructions.def" |
  while read -r name; do grep -qE "^ +[0-9]+ +$name( |\$)" listings || ! echo "no $name" >&2; done

# The loader refuses an image that names a primitive it lacks, or gives one the wrong arity.
binding() {
  awk '{ type = "int"; for (i = 0; i < $2; i++) type = "int -> " type
         printf "value p%d : %s = %d \"%s\";;\nkept := obj.repr p%d :: !kept;;\n", NR, type, $2, $1, NR }
       BEGIN { print "let kept = ref ([] : obj.obj list);;" }
       END { print "print_int (list_length !kept);;" }' >bound.ml
  zinc build --bytecode bound.ml -o bound
}
binding <"$fixtures/primitives.txt"
prints "$(wc -l <"$fixtures/primitives.txt")" zincrun bound
binding <<<'sub_string 2'
fails 1 sub_string zincrun bound
# A new primitive goes on the list.
grep -rohE --include='*.cpp' 'primitive<[^"]*"[a-z_0-9]+"' "$ROOT/runtime" | cut -d'"' -f2 |
  sort -u | diff - <(cut -d' ' -f1 "$fixtures/primitives.txt" | sort)

# Stored values, hash tables included.
zinc build --bytecode "$fixtures/values.ml" -o values
for data in "$fixtures"/values-*.data; do prints true zincrun values read "$data"; done

cp "$fixtures/values-1.data" newer.data
overwrite newer.data 8 $'\x63'
fails 2 'format version 99' zincrun values read newer.data

# Files of Caml Light and of OCaml are refused by name, however short.
printf '\204\225\246\272\0\0\0\1' >foreign.data
fails 2 'stored by Caml Light,' zincrun values read foreign.data
printf '\204\225\246\276%040d' 0 >foreign.data
fails 2 'stored by OCaml,' zincrun values read foreign.data

# The version follows the #! line and the magic.
image=$fixtures/image-1.image
version_at=$(($(head -n 1 "$image" | wc -c) + 8))
size=$(wc -c <"$image")
for name in $strategies; do
  cp "$image" newer
  overwrite newer $version_at $'\x63'
  fails 1 'newer: error: ' zincrun --dispatch="$name" newer
  fails 1 'format version 99' zincrun --dispatch="$name" newer
done
for place in 0 $((version_at - 1)) $((version_at + 4)) $((version_at + 12)) 200 $((size - 1)); do
  head -c $place "$image" >short
  fails 1 'short: error: ' zincrun short
  cp "$image" altered
  overwrite altered $place %
  fails 1 'altered: error: ' zincrun altered
done
