# Sourced after common.bash, by the scenarios that plant faults in a copy of the compiler. Each
# defines `caught NAME`, which tries the tools in faulty/bin and sets `missed` if they pass.
# shellcheck disable=SC2034 # those scenarios read the variables
export TMPDIR=$PWD
chosen=("$@")
planted=()
missed=0

mkdir -p faulty/bin
ln -s "$ROOT/build/lib" faulty/lib
cp -r "$ROOT/zinc-src" .
folders=(-I "$ROOT/build/generated" -I "$ROOT/build/stage2")
while read -r folder; do
  folders+=(-I "$folder")
done < <(find zinc-src -mindepth 1 -type d -not -name stdlib)

# replace FILE OLD NEW: the text must occur exactly once.
replace() {
  local text
  text=$(<"$1")
  [[ $text == *"$2"* && $text != *"$2"*"$2"* ]] || ! echo "expected '$2' once in $1" >&2
  printf '%s\n' "${text/"$2"/"$3"}" >"$1"
}

is_chosen() { [[ ${#chosen[@]} == 0 || " ${chosen[*]} " == *" $1 "* ]]; }

build_compiler() {
  "$ROOT/build/bin/zincrun" "$ROOT/build/stage2/zincc" --runtime "$ROOT/build/bin/zincrun" \
    --library zinc-src/stdlib "${folders[@]}" zinc-src/cli/zinc.ml -o faulty/bin/zinc
}

# plant NAME FILE OLD NEW: the file is named from zinc-src/compiler.
plant() {
  local file=zinc-src/compiler/$2
  planted+=("$1")
  is_chosen "$1" || return 0
  replace "$file" "$3" "$4"
  build_compiler
  cp "$ROOT/$file" "$file"
  caught "$1"
}

all_were_caught() { ((missed == 0)); }
