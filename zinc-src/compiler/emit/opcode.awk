# Usage: awk -f opcode.awk instructions.def TEMPLATE
# Copies the template, repeating each line that holds @name@ once for every instruction.

FNR == NR {
  if (sub(/^ZINC_INSTRUCTION\(/, "")) {
    split($0, column, /, */)
    count++
    name[count] = column[1]
    if (column[2] != "None") operands[count] = column[2] "_operand"
    if (column[3] != "None") operands[count] = operands[count] "; " column[3] "_operand"
    effect[count] = "reads = " column[4] "; pops = " column[5] "; leaves = " column[6]
  }
  next
}

!/@name@/ { print; next }

{
  for (i = 1; i <= count; i++) {
    line = $0
    gsub(/@name@/, name[i], line)
    gsub(/@operands@/, operands[i], line)
    gsub(/@effect@/, effect[i], line)
    print line
  }
}
