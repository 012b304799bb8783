// The machine code that all functions share: the handlers that are called, and the cold blocks of
// those that are copied. Each is written just before the first function that needs it.
#pragma once

#include <unordered_map>

#include "runtime/engine/copying/catalogue.hpp"
#include "runtime/engine/copying/copying.hpp"
#include "runtime/engine/copying/emitter.hpp"

namespace zinc::engine::copying {

class SharedCode {
 public:
  SharedCode(Technique technique, Emitter& out)
      : technique_(technique), out_(out), places_(catalogue().size()) {}

  // Writes what is shared of this handler, unless that has been done.
  void provide(size_t handler);
  // For when what was written could not be installed.
  void forget();

  // The rest are for handlers that have been provided.
  [[nodiscard]] bool is_called(const Movable& movable) const;
  [[nodiscard]] Code subroutine(size_t handler) const { return places_[handler][0]; }
  [[nodiscard]] Code cold_block(size_t handler, size_t block) const {
    return places_[handler][block];
  }
  // Copies the block's code, and relocates its calls.
  void write_code(const Block& block);

 private:
  void provide_callee(Code callee);
  void write_blocks(const Movable& movable, Emitter::Labels labels, size_t first);
  void leave(const Movable& movable, const Exit& exit);

  Technique technique_;
  Emitter& out_;
  std::vector<std::vector<Code>> places_;   // by handler, then by block
  std::unordered_map<Code, Code> callees_;  // the word that holds each one's address
};

}  // namespace zinc::engine::copying
