// Lays fused code out in memory, and threads it for one dispatch strategy.
#pragma once

#include "runtime/engine/fused.hpp"
#include "runtime/engine/strategy.hpp"

namespace zinc::engine {

class Assembler {
 public:
  // The core is at the start of the region. With `sequences`, runs of operations share a handler.
  Assembler(Region& region, Core& core, const Strategy& strategy, bool sequences);

  // Room in the region, for code or globals. Throws std::bad_alloc.
  CodeOffset allocate(size_t bytes);

  // Returns the entry. References to functions stay open until `link`.
  CodeOffset add(const FusedFunction& function, int32_t arity);
  // One instruction on its own; `site` is recorded if its operation needs one.
  CodeOffset add_routine(Op op, const Operands& operands, int32_t arity = 0, Site site = {});

  // Closes the references to the functions of one image. Returns the places that every loop among
  // those added since the last call passes through.
  std::vector<Word*> link(std::span<const CodeOffset> entries);

  [[nodiscard]] Word handler_word(Op op) const;

 private:
  struct Reference {
    CodeOffset place;
    uint32_t function;
    bool absolute;
  };

  template <class T>
  void write(CodeOffset at, T datum);
  void write_operand(CodeOffset at, const Operand& operand, const FusedFunction& function);
  void write_instruction(const FusedFunction& function, size_t index);
  [[nodiscard]] size_t choose_handler(std::span<const Fused> code) const;

  Region& region_;
  Core& core_;
  const Strategy& strategy_;
  bool sequences_;
  size_t used_;
  std::vector<CodeOffset> addresses_;  // of the instructions of the function being added
  std::vector<Reference> references_;
  std::vector<Word*> loop_heads_;
};

}  // namespace zinc::engine
