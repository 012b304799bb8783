#!/usr/bin/env bash
# Types that grow exponentially are refused, and those that are only deep are not.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

{
  echo 'let x0 = fun x -> x;;'
  for i in {1..40}; do echo "let x$i = (x$((i - 1)), x$((i - 1)));;"; done
} >variables.ml
fails 1 "limit" zinc check variables.ml

{
  echo "type 'a t0 == 'a * 'a;;"
  for i in {1..40}; do echo "type 'a t$i == 'a t$((i - 1)) t$((i - 1));;"; done
  echo 'let f (x : int t40) = (x : int t39 t39);;'
} >abbreviations.ml
fails 1 "abbreviations.ml:42:" zinc check abbreviations.ml

{
  for i in {0..60}; do echo "let r$i = ref [];;"; done
  for i in {1..60}; do echo "r$((i - 1)) := [hd !r$i, hd !r$i];;"; done
} >weak.ml
fails 1 "limit" zinc check weak.ml

put lists.ml "let x = $(printf '[%.0s' {1..5000})$(printf ']%.0s' {1..5000});;"
says "'a list list list" zinc check lists.ml

put lets.ml "let x = $(printf 'let y = %.0s' {1..5000})1$(printf ' in y%.0s' {1..5000});;"
prints "value x : int;;" zinc check lets.ml
