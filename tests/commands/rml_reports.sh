#!/usr/bin/env bash
# An RML program says why it failed, and prints its derivation.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
cp "$ROOT"/tests/commands/rml_reports/* .

# failure COMMAND...: it ends with status 1. Prints its errors, and leaves its output in out.
failure() {
  local status=0
  { "$@" >out || status=$?; } 2>&1
  [[ $status == 1 ]] || echo "status $status"
}
one_line='Main.main failed. To see why, run or build it with --why.'

# Types are followed through polymorphic relations and into another module's abstract type.
report='Main.main failed. The call that failed deepest:
  env.rml:16: Env.assoc([], "it'\''s")
No clause of Env.assoc (env.rml:14) applies.
The calls that led to it, innermost first:
  env.rml:19: Env.assoc([("x", INT(6))], "it'\''s")
  calc.rml:12: Env.find(ENV([("x", INT(6))]), "it'\''s")
  calc.rml:13: eval(ENV([("x", INT(6))]), VAR("it'\''s"))
  calc.rml:14: eval(ENV([("x", INT(6))]), DIV(VAR("x"), VAR("it'\''s")))
  calc.rml:19: eval(ENV([]), LET("x", NUM(6), DIV(VAR("x"), VAR("it'\''s"))))
  calc.rml:18: main(["it'\''s"])'
for flag in --werror -O0 --why --derivation; do
  prints "$report" failure zinc run $flag calc.rml "it's"
  prints start cat out
done
zinc build calc.rml -o plain
prints "$one_line" failure ./plain "it's"
zinc build --why calc.rml -o traced
prints "$report" failure ./traced "it's"
prints start ./traced x

# Which failure is the cause.
zinc build --why --bytecode causes.rml -o causes
deepest() { failure zincrun causes "$1" | sed -n '2s/^  causes.rml://p'; }
prints '10: never(1)' deepest negated
prints '10: never(1)' deepest recovered
prints '8: dive(0)' deepest deepest
prints '24: never(2)' deepest opposite
prints '29: rounds([])' deepest rounds
prints '48: second([(#"a", RED, 1.5)])' deepest variable
prints '49: second([<lvar 1 = GREEN>])' deepest lvar
fails 1 'premise to run was at causes.rml:57: second([1, 2]) => 2.' zincrun causes mismatch
fails 1 'causes.rml:58: [RED] = [GREEN], which does not hold.' zincrun causes equation
fails 1 'even(200) => true.' zincrun causes shared

# Long chains are folded, and a loop keeps neither its calls nor its trail.
small() (ulimit -d 60000 && "$@")
fails 1 $'spin(2)\n  ... 999997 more calls\n  causes.rml:61: spin(1000000)' \
  small zincrun causes loop
fails 1 $'dive(2)\n  ... 99997 more calls\n  causes.rml:63: dive(100000)' zincrun causes recursion
fails 1 $'pong(6)\n  ... 1983 more calls\n  causes.rml:37: pong(998)' zincrun causes mutual

# RML 1: bindings are followed, even round a cycle.
fails 1 'unknowns.rml:11: same(ARROW(ARROW(' zinc run --rml1 unknowns.rml cycle
prints $'main([])  [unknowns.rml:10]\n  same(INT, INT)  [unknowns.rml:7]' \
  zinc run --rml1 --derivation unknowns.rml

# No replay where it could differ, or would repeat an effect.
prints "$one_line" failure zinc run causes.rml clock
put log.rml 'module Log: val ready: bool end'
put log.ml 'let ready = sys.system_command "echo ran >>log" <> 0;;'
put logs.rml 'module Main: relation main: () => () end with "log.rml"
relation main = rule let true = Log.ready -- main end'
prints "$one_line" failure zinc run logs.rml
prints ran cat log
fails 1 'logs.rml:2: main()' zinc run --why logs.rml

# A replay that passes its limits says nothing.
prints '' failure env ZINC_REPLAY_SECONDS=100 ZINC_REPLAY_WORDS=1000 zincrun causes recursion
prints '' failure env ZINC_REPLAY_SECONDS=0 ZINC_REPLAY_WORDS=1000000000 zincrun causes recursion
prints '' cat out

# Derivations.
prints 'start

main(["x"])  [calc.rml:20]
  print("start\n")
  eval(ENV([]), LET("x", NUM(6), DIV(VAR("x"), VAR("x")))) => INT(1)  [calc.rml:15]
    eval(ENV([]), NUM(6)) => INT(6)  [calc.rml:11]
    Env.add("x", INT(6), ENV([])) => ENV([("x", INT(6))])  [env.rml:12]
    eval(ENV([("x", INT(6))]), DIV(VAR("x"), VAR("x"))) => INT(1)  [calc.rml:13]
      ...
Cut at depth 2; --derivation=DEPTH shows more.' zinc run --derivation=2 calc.rml x
# A shared premise is shown under the clause that succeeded, and the failed attempts are not.
prints 'main([])  [proof.rml:26]
  sign(-5) => ("minus", 5)  [proof.rml:10]
    int_lt(-5, 0) => true
    int_neg(-5) => 5
  count(2)  [proof.rml:15]
    int_sub(2, 1) => 1
    count(1)  [proof.rml:15]
      int_sub(1, 1) => 0
      count(0)  [proof.rml:14]' zinc run --derivation proof.rml
says 'count(999997)' small zinc run --derivation=4 proof.rml long

fails 2 "a depth from 0 up, not \`-1\`" zinc run --derivation=-1 calc.rml
fails 2 'needs an argument: --derivation[=DEPTH]' zinc run --derivation= calc.rml
fails 2 "\`--why\` is for RML programs" zinc build --why log.ml
