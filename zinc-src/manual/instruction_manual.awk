# Usage: awk -f instruction_manual.awk docs/internals/bytecode.md instructions.def
# Copies the page for build/docs/, and adds the table of instructions.

# The copy is in another folder, so each link to a file first leads back to the page's own.
FNR == NR {
  while (match($0, /\]\([^#:)][^:)]*\)/)) {
    printf "%s../../docs/internals/", substr($0, 1, RSTART + 1)
    $0 = substr($0, RSTART + 2)
  }
  print
  next
}

FNR == 1 {
  print "\n## Instructions\n"
  print "In a meaning, `a` is the accumulator, `b` and `c` are the slots popped, top first, and `x`"
  print "and `y` are the operands. *Reads* is what the accumulator must hold, and the slots popped"
  print "are of the same kind; *leaves* is what it holds next. `Float` is an unboxed float, and"
  print "`Either` a value or one of those. `Same` leaves it untouched, and after `Stops` control"
  print "never reaches the next instruction.\n"
  print "| opcode | name | operands | reads | pops | leaves | meaning |"
  print "|--:|---|---|---|--:|---|---|"
}

sub(/^ZINC_INSTRUCTION\(/, "") {
  split($0, column, /, */)
  operands = column[2] == "None" ? "" : column[2] (column[3] == "None" ? "" : ", " column[3])
  meaning = substr($0, index($0, "\"") + 1)
  sub(/"\)$/, "", meaning)
  gsub(/[*<|]/, "\\\\&", meaning)
  printf "| %d | `%s` | %s | %s | %s | %s | %s |\n", opcode++, column[1], operands, column[4],
      column[5] == -1 ? "varies" : column[5], column[6], meaning
}
