#!/usr/bin/env bash
# The toplevel's own directives, and its advice on OCaml's.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put inner.ml 'let x = 1;;'
put outer.txt '#use "inner";; let y = x + 1;;'
prints $'x : int = 1\ny : int = 2\n- : int = 3' zinc repl <<<'#use "outer.txt";; x + y;;'
prints 'x : int = 1' zinc repl <<<'(* first *) # use "inner.ml"'
put broken.ml 'let a = 1;; let b = a + "";; let c = 3;;'
fails 0 'broken.ml:1:25: error' zinc repl <<<'#use "broken";;'
prints $'a : int = 1\n- : int = 1' zinc repl <<<'#use "broken";; a;;' 2>/dev/null
put itself.ml '#use "itself";;'
fails 0 'include each other' zinc repl itself.ml </dev/null
fails 0 absent.ml zinc repl <<<'#use "absent";;'
fails 0 '<stdin>:1:6: error: expected the name of a file' zinc repl <<<'#use inner;;'

prints '- : int = 1' zinc repl <<<'1;; #quit;; 2;;'
put last.ml '#quit;;'
prints '' zinc repl <<<'#use "last";; 2;;'
prints '- : int = 2' zinc repl <<<'#quit 1;; 2;;' 2>/dev/null
says '#use "f";;' zinc repl <<<'#help;;'

fails 0 'load_object "m";;' zinc repl <<<'#load "m.cmo";;'
fails 0 'trace "f";;' zinc repl <<<'#trace f;;'
fails 0 'set_print_depth 100;;' zinc repl <<<'#print_depth 5;;'
fails 0 "did you mean \`quit\`" zinc repl <<<'#qiut;;'
put goes_on.ml '#show x;; #open "queue";; length (new ());;'
prints '- : int = 0' zinc repl <<<'#use "goes_on";;' 2>/dev/null
