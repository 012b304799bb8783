#!/usr/bin/env bash
# The commands on .rml files: how `with` finds modules, what is checked when, and whole programs.
# shellcheck disable=SC2016 # messages quote with backquotes
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# main FILE DECLARATIONS PREMISES
main() {
  put "$1" "module Main: relation main: string list => () end
$2
relation main = rule $3 -- main arguments end"
}

# Running and building.
main hello.rml '' 'let [a, b] = arguments & print b & print a'
prints yx zinc run hello.rml x y
prints yx zinc run -O0 hello.rml x y
fails 1 'failed' zinc run hello.rml
zinc build hello.rml
prints 21 ./hello 1 2
fails 2 'zinc run hello.rml' zinc hello.rml
put plain.rml 'module Main: relation main: () => () end relation main = rule print "ok" -- main end'
prints ok zinc run plain.rml ignored
put any.rml "module Main: val main: 'a => () end relation main = rule print \"ok\" -- main _ end"
prints ok zinc run any.rml

put other.rml 'module Other: relation main: () => () end relation main = axiom main end'
fails 1 'other.rml:1:8: error: cannot run the module `Other`' zinc run other.rml
put hidden.rml 'module Main: end relation main = axiom main _ end'
fails 1 'does not declare `main`' zinc build hidden.rml
put typed.rml 'module Main: relation main: int list => () end relation main = axiom main _ end'
fails 1 'typed.rml:1:23: error: `Main.main` cannot start a program' zinc run typed.rml
put result.rml 'module Main: relation main: () => int end relation main = axiom main => 1 end'
fails 1 'it has type `() => int`' zinc run result.rml
put empty.rml 'module Main: relation main: () => () end'
fails 1 'nothing implements `Main.main`' zinc run empty.rml
[[ ! -e hidden ]]

# The dialect holds for every file.
put unknown.rml 'module Main: relation main: string list => () end
relation main = rule exists x & x = "one" & print x -- main _ end'
prints one zinc run --rml1 unknown.rml
says 'module Main:' zinc check --rml1 unknown.rml
fails 1 --rml1 zinc run unknown.rml

# A file is found from the one that names it, then through -I. Its module may have any name.
put lib/a/util.rml 'module Left: with "../../shared.rml" relation get: () => Shared.t end
relation get = axiom get => Shared.T "a" end'
put lib/b/util.rml 'module Right: with "alias.rml" relation get: () => Shared.t end
relation get = axiom get => Shared.T "b" end'
put shared.rml 'module Shared: datatype t = T of string end'
ln -s ../../shared.rml lib/b/alias.rml
main app/main.rml 'with "a/util.rml" with "b/util.rml" with "../shared.rml"' \
  'Left.get => Shared.T a & Right.get => Shared.T b & print a & print b'
prints ab zinc run -I lib app/main.rml
fails 1 'app/main.rml:2:6: error: cannot find the file `a/util.rml`' zinc run app/main.rml
put app/a/util.rml 'module Left: with "../../shared.rml" relation get: () => Shared.t end
relation get = axiom get => Shared.T "near" end'
prints nearb zinc run -I lib app/main.rml
main slip.rml 'with "sharde.rml"' ''
fails 1 'did you mean `shared.rml`' zinc check slip.rml
main slip.rml 'with "shared"' ''
fails 1 'write its suffix too' zinc check slip.rml
put code.ml 'let x = 1;;'
main slip.rml 'with "code.ml"' ''
fails 1 'is not a .rml file' zinc check slip.rml
main slip.rml 'with "shared.rml" with "lib/b/alias.rml"' ''
fails 1 'slip.rml:2:24: error' zinc check slip.rml

zinc build -I lib app/main.rml -o program --depfile program.d
for file in app/main.rml app/a/util.rml lib/b/util.rml shared.rml; do holds program.d $file; done
fails 1 'will not overwrite' zinc build hello.rml -o hello.rml

# A file may be named as a module of the library is.
put list.rml 'module List: val words: string list end val words = ["x", "y"]'
put rml_runtime.rml 'module Runtime: val word: string end val word = "z"'
main names.rml 'with "list.rml" with "rml_runtime.rml"' \
  'list_append(List.words, [Runtime.word]) => [_, y, z] & print y & print z'
prints yz zinc run names.rml

# `check` reads interfaces, and no body but its own.
put parse.rml 'module Parse: type state relation parse: string => int end'
prints $'module Parse:\n  type state\n  relation parse : string => int\nend' zinc check parse.rml
put broken.rml 'module Broken: relation f: int => int end relation f = axiom f _ => ('
main user.rml 'with "parse.rml" with "broken.rml"' 'Parse.parse "1" => n & Broken.f n => _'
says 'relation main : string list => ()' zinc check user.rml
fails 1 'broken.rml:' zinc run user.rml
put broken.rml 'module Broken: relation f: int => int end relation f = axiom f n => n end'
fails 1 'user.rml:3:22: error: nothing implements `Parse.parse`' zinc run user.rml
main user.rml 'with "parse.rml"' 'print "unused"'
prints unused zinc run user.rml
put half.rml 'module Half: relation f: () => () relation g: () => () end relation f = axiom f end'
fails 1 'half.rml:1:44: error' zinc check half.rml

# Bodies may use each other, values included, and the main module too. Interfaces may not.
put ping.rml 'module Ping: val first: string list val third: string list end
with "pong.rml" with "ring.rml"
val first = "1" :: Pong.second
val third = "3" :: Main.last'
put pong.rml 'module Pong: val second: string list end
with "ping.rml"
val second = "2" :: Ping.third'
put ring.rml 'module Main: val last: string list relation main: () => () end
with "ping.rml"
val last = ["4"]
relation all = axiom all [] rule print s & all rest -- all s :: rest end
relation main = rule all Ping.first -- main end'
prints 1234 zinc run ring.rml
prints 1234 zinc run -O0 ring.rml
put pong.rml 'module Pong: val second: string list end
with "ping.rml"
val second = Ping.first'
fails 1 'values are defined in a cycle' zinc run ring.rml
put pong.rml 'module Pong: with "pang.rml" end'
put pang.rml 'module Pang: with "pong.rml" end'
fails 1 'pong.rml:1:19: error: modules depend on each other in a cycle: pong -> pang -> pong' \
  zinc check pong.rml
put self.rml 'module Self: with "self.rml" end'
fails 1 'self.rml:1:19: error' zinc check self.rml

# Every form has a name.
forms=$(zinc dump hello.rml | sed -n 's/^== \(.*\) ==$/\1/p' | xargs)
[[ $forms == 'syntax typed fol plan pruned last-calls factored lambda tuples '*' flat code' ]]
for form in $forms; do says main zinc dump --ir "$form" hello.rml; done
says 'relation parse' zinc dump --ir typed parse.rml
fails 2 'only RML has' zinc dump --ir fol code.ml

# What takes no RML says so.
fails 1 '`zinc compile` does not take hello.rml' zinc compile hello.rml
fails 1 '`zinc link` does not take hello.rml' zinc link hello.rml -o linked
for directive in load include compile; do
  says 'the toplevel does not take hello.rml' zinc repl <<<"$directive \"hello.rml\";;"
done

# To a program in ZINC, a .rml file beside its own, or named like the library's, is nothing.
mkdir stray && cd stray
put one.ml 'let n = 1;;'
put two.mli 'type t = Two;;'
put three.mli 'value n : int;;'
put later/three.ml 'let n = 3;;'
put later/four.ml 'let n = 4;;'
put main.ml 'let _ = two.Two and _ = stack.new () in print_int (one.n + three.n + four.n);;'
for text in 'not RML' 'module M: relation n: () => () end'; do
  for name in one two three four main stack; do put $name.rml "$text"; done
  prints 8 zinc run -I later main.ml
  prints 'value n : int;;' zinc check one.ml
  says 'int = 1' zinc repl <<<'one.n;;'
done
zinc build -I later main.ml --depfile main.d
prints 0 awk '/rml/ && !/lib\/zinc/ { n++ } END { print n + 0 }' main.d
