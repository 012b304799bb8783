# Sourced after common.bash, by the scenarios that plant faults for the 400 random programs to
# catch. Each goes into a copy of the source. A scenario's arguments, if any, name the ones to try.
# shellcheck source=tests/long/planting.bash
source "$ROOT/tests/long/planting.bash"

# A compiler that gives up on the programs would show nothing about what they observe.
symptom='differs|crashes'

# caught NAME [TOOLS]: the programs find fault with those tools, by default the faulty compiler's,
# and the report matches $symptom.
caught() {
  local status=0
  TOOLS=$PWD/${2-faulty/bin} "$ROOT/tests/random/run" --no-shrink 0 400 >report || status=$?
  echo "$1: $(head -n 1 report)"
  if [[ $status != 1 ]] || ! grep -Eq "$symptom" report; then
    echo "the fault in $1 was not caught: $(head -n 1 report)" >&2
    missed=1
  fi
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
