#!/usr/bin/env bash
# Instructions that the code generator must use, and those that it must do without.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# count PATTERN SOURCE: how many instructions of that source match.
count() {
  put sample.ml "$2"
  zinc dump --ir code sample.ml |
    awk -v wanted="^($1)\$" '/^function/ {code = 1} code && $2 ~ wanted {n++} END {print n + 0}'
}

# Conditions are branches, and each way out returns by itself.
condition='let f a b c = if not (a < 1 && b < 2) || (let d = c * c in d < d * 3) then 1 else 2;;'
prints 3 count 'JumpIf.*' "$condition"
prints 0 count 'Jump|Not' "$condition"

# Loops are tested at the bottom, whichever branch ends the turn.
prints 0 count Jump 'let f r = while !r < 9 do if !r < 3 then incr r else r := 2 * !r done;;'
prints 0 count Jump 'let f r = for i = 0 to 9 do if i < 3 then incr r else r := i done;;'

# A tail call to itself stores only what changes, and each straight into its slot.
loop='let rec f step sum = function [] -> sum | x :: rest -> f step (sum + x * step) rest;;'
prints 2 count SetLocal "$loop"
prints 0 count 'Jump|Assign|TailCall' "$loop"

# Closed functions allocate nothing, and known ones are called directly.
local_functions='let f x = let rec g y = h y + 1 and h y = if y = 0 then 0 else g (y - 1) in g x;;'
prints 0 count 'Closure|Apply|TailApply' "$local_functions"
prints 1 count Call 'let f x = print_int x; fun y -> y;; let g x = 1 + f x 2;;'

classes="let f = function 'a'..'z' -> 1 | '0'..'9' -> 2 | '\\255' -> 3 | _ -> 0;;"
prints 1 count SwitchInt "$classes"
prints 0 count 'JumpIf.*' "$classes"
prints 0 count SwitchInt 'let f = function 1 -> 1 | 1000 -> 2 | 9000 -> 3 | 70000 -> 4 | _ -> 0;;'
prints 1 count 'JumpIf.*Tag' 'type t = A of t | B of t | C;; let f = function B x -> x | y -> y;;'

prints 0 count Mul 'let f x = raise Exit; x * x;;'

# after PATTERN SOURCE: the instruction that follows the first match.
after() {
  put sample.ml "$2"
  zinc dump -O0 --ir code sample.ml |
    awk -v wanted="^($1)\$" 'found && !shown++ {print $2} $2 ~ wanted {found = 1}'
}

# The way that recurses falls through, whichever arm it is; a raise and a handler lie out of line.
prints Mark after 'JumpIf.*' 'let rec f n = if n = 0 then 1 else f (f n);;'
prints Mark after 'JumpIf.*' 'let rec f n = if n > 0 then f (f n) else 1;;'
prints Local after 'JumpIf.*' 'let f n = if n = 0 then raise Exit else n;;'
prints Mark after PopTrap 'let f g = (try g 1 with Exit -> ()); g 2; g 3; g 4;;'

# Each arm stores its own result, and does not leave it for a move after the join.
prints 2 count SetLocal 'let f b g = let r = ref 0 in r := (if b then 1 else 2); g 1; g 2; !r;;'

# The limits of the image format.
put wide.ml "let f $(seq -f 'x%g' 65536 | tr '\n' ' ') = 0;;"
fails 1 "wide.ml:1:5: error: this is over the limit of 65535 arguments" zinc compile wide.ml
