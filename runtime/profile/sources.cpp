#include "runtime/profile/sources.hpp"

#include "runtime/bytecode/verifier.hpp"

namespace zinc::profile {
namespace {

using bytecode::Opcode;

std::vector<size_t> successors(const bytecode::Function& function, size_t at) {
  std::vector<size_t> next;
  each_successor(function, at, [&](size_t target) {
    // The verifier has not looked at instructions that cannot be reached.
    if (target < function.code.size()) next.push_back(target);
  });
  return next;
}

// Operands come before the operation that uses them, so an instruction belongs with the next entry
// in its straight run of code. Failing that it goes with what led to it, and then with what
// follows.
std::vector<int64_t> find_stand_ins(const bytecode::Function& function, size_t number,
                                    bytecode::LineTables& lines) {
  const size_t count = function.code.size();
  std::vector<int64_t> chosen(count, -1);
  const auto share = [&](size_t from, size_t to) {
    if (chosen[to] < 0) chosen[to] = chosen[from];
  };
  for (size_t at = count; at-- > 0;) {
    if (!lines.place(number, at).empty()) chosen[at] = static_cast<int64_t>(at);
    if (successors(function, at) == std::vector{at + 1}) share(at + 1, at);
  }
  for (size_t at = 0; at < count; at++) {
    for (const size_t next : successors(function, at)) share(at, next);
  }
  for (size_t at = count; at-- > 0;) {
    for (const size_t next : successors(function, at)) {
      const Opcode opcode = function.code[std::max<int64_t>(chosen[next], 0)].opcode;
      if (opcode != Opcode::Raise && opcode != Opcode::Reraise) share(next, at);
    }
  }
  return chosen;
}

}  // namespace

std::vector<bytecode::SourceFrame> Sources::frames(const engine::CodePoint& point) {
  const bytecode::Image& image = *point.image;
  const bytecode::Function& function = image.functions[point.function];
  if (!tables_.contains(&image)) tables_.emplace(&image, Tables{bytecode::LineTables(image)});
  Tables& tables = tables_.at(&image);
  // The linker's function only calls the program's phrases.
  if (point.function == image.entry) return tables.lines.place(point.function, point.instruction);
  std::vector<int64_t>& stand_ins = tables.stand_ins[point.function];
  if (stand_ins.empty()) stand_ins = find_stand_ins(function, point.function, tables.lines);
  const int64_t stand_in = stand_ins[point.instruction];
  if (stand_in >= 0) return tables.lines.place(point.function, stand_in);
  return {{.file = "", .function = function.name}};
}

}  // namespace zinc::profile
