# Sourced after common.bash, by the scenarios that plant faults for the 400 random programs to
# catch. Each goes into a copy of the source. A scenario's arguments, if any, name the ones to try.
export TMPDIR=$PWD
chosen=("$@")
planted=()
missed=0
# A compiler that gives up on the programs would show nothing about what they observe.
symptom='differs|crashes'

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

# caught NAME TOOLS: the programs find fault with those tools, and the report matches $symptom.
caught() {
  local status=0
  TOOLS=$PWD/$2 "$ROOT/tests/random/run" --no-shrink 0 400 >report || status=$?
  echo "$1: $(head -n 1 report)"
  if [[ $status != 1 ]] || ! grep -Eq "$symptom" report; then
    echo "the fault in $1 was not caught: $(head -n 1 report)" >&2
    missed=1
  fi
}

is_chosen() { [[ ${#chosen[@]} == 0 || " ${chosen[*]} " == *" $1 "* ]]; }

build_compiler() {
  "$ROOT/build/bin/zincrun" "$ROOT/build/stage2/zincc" --runtime "$ROOT/build/bin/zincrun" \
    --library zinc-src/stdlib "${folders[@]}" zinc-src/cli/zinc.ml -o faulty/bin/zinc
}

# plant NAME FILE OLD NEW: in the compiler.
plant() {
  local file=zinc-src/compiler/$2
  planted+=("$1")
  is_chosen "$1" || return 0
  replace "$file" "$3" "$4"
  build_compiler
  cp "$ROOT/$file" "$file"
  caught "$1" faulty/bin
}

# plant_in_runtime NAME FILE OLD NEW. The objects are copied too, so that one unit is compiled.
plant_in_runtime() {
  local file=runtime/$2
  is_chosen "$1" || return 0
  rm -rf tree
  mkdir -p tree/build
  cp -a "$ROOT"/{build.ninja,boot,runtime} tree
  cp -a "$ROOT"/build/{.ninja_deps,.ninja_log,config,obj} tree/build
  ln -s "$ROOT"/{bench,packaging,tests} tree
  replace "tree/$file" "$3" "$4"
  ninja -C tree -j 1 build/bin/zincrun >log || ! tail -n 40 log >&2
  caught "$1" tree/build/bin
}

all_were_caught() { ((missed == 0)); }
