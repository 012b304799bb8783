// Lays fused code out in memory, and threads it for one dispatch strategy.
#pragma once

#include "runtime/engine/fused.hpp"
#include "runtime/engine/strategy.hpp"

namespace zinc::engine {

// The handler of the longest sequence that the code begins with, or else of its first form.
size_t longest_handler(std::span<const Fused> code);

class Assembler {
 public:
  // A place that awaits the address of one of the image's functions.
  struct Reference {
    CodeOffset place;
    uint32_t function;
    bool absolute;
  };

  struct Laid {
    CodeOffset entry = 0;
    std::vector<Reference> references;
    std::vector<Word*> loop_heads;  // handler words, one of which every loop passes
  };

  // The core is at the start of the region. With `sequences`, runs of operations share a handler.
  Assembler(Region& region, Core& core, const Strategy& strategy, bool sequences);

  // Room in the region, for code or globals. Throws std::bad_alloc.
  CodeOffset allocate(size_t bytes);

  Laid add(const FusedFunction& function, int32_t arity);
  // One instruction on its own; `site` is recorded if its operation needs one.
  CodeOffset add_routine(Op op, const Operands& operands, int32_t arity = 0, Site site = {});
  void close(const Reference& reference, CodeOffset entry);

  // Of the functions added.
  [[nodiscard]] size_t code_bytes() const { return code_bytes_; }
  [[nodiscard]] Word handler_word(Op op) const;

 private:
  template <class T>
  void write(CodeOffset at, T datum);
  CodeOffset lay_out(const FusedFunction& function, int32_t arity);
  void write_operand(CodeOffset at, const Operand& operand, const FusedFunction& function);
  void write_instruction(const FusedFunction& function, size_t index);

  Region& region_;
  Core& core_;
  const Strategy& strategy_;
  bool sequences_;
  std::unique_ptr<CodeMaker> code_maker_;  // for some strategies
  size_t used_;
  std::vector<CodeOffset> addresses_;  // of the instructions of the function being added
  std::vector<Reference> references_;
  size_t code_bytes_ = 0;
};

}  // namespace zinc::engine
