#!/usr/bin/env bash
# RML's equality, unification and list relations work on long and on deep data.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put large.rml 'module Main: relation main: string list => () end
datatype Tree = LEAF of int | NODE of Tree * string
relation grow =
  axiom grow(0, t, l) => (t, l)
  rule int_sub(n, 1) => m & grow(m, NODE(t, "s"), #"c" :: l) => (u, k) -- grow(n, t, l) => (u, k)
end
relation main =
  rule grow(500000, LEAF 1, []) => (a, l) & grow(500000, LEAF 1, []) => (b, m) &
       grow(500000, LEAF 2, [#"d"]) => (c, n) &
       a = b & not a = c & l = m & not l = n & list_member(a, [c, b]) => true &
       list_append(l, [#"d"]) => o & o = n & list_delete(n, 500000) => p & p = l &
       list_string n => s & string_list s => q & list_vector q => v & vector_list v => r & r = n &
       list_reverse r => #"d" :: _ & list_length r => size & int_string size => text & print text
       -- main _
end'
prints 500001 zinc run large.rml
prints 500001 zinc run --rml1 large.rml
