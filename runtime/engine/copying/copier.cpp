// Makes the machine code of a function from moved handlers. In memory come first the shared parts
// that it is the first to need, then its pieces in order, and then the paths that leave that line.
//
// The handler word of each piece is pointed at its code. After a collection, control may come back
// to the middle of a piece; the words there still lead to the original handlers.
#include "runtime/code/code_space.hpp"
#include "runtime/code/unavailable.hpp"
#include "runtime/engine/copying/entry.hpp"
#include "runtime/engine/copying/pieces.hpp"
#include "runtime/engine/copying/shared_code.hpp"
#include "runtime/engine/handlers.hpp"

namespace zinc::engine::copying {
namespace {

class Copier final : public CodeMaker {
 public:
  Copier(Technique technique, Core& core, bool sequences)
      : core_(core), sequences_(sequences), shared_(technique, out_) {
    out_.begin(dispatcher_);
    out_.dispatch();
    install();
  }

  size_t add(const FusedFunction& function, std::span<const CodeOffset> starts) override {
    const size_t before = space_.size();
    std::vector<Code> entries;
    try {
      out_.begin(space_.next());
      pieces_ = divide(function, starts, sequences_);
      labels_ = out_.labels(pieces_.size());
      asides_.clear();
      for (const Piece& piece : pieces_) shared_.provide(piece.handler);
      out_.align(16);
      for (size_t piece = 0; piece < pieces_.size(); piece++) entries.push_back(write_piece(piece));
      write_asides();
      install();
    } catch (const std::bad_alloc&) {
      shared_.forget();
      throw;
    }
    for (size_t piece = 0; piece < pieces_.size(); piece++) {
      if (entries[piece] == nullptr) continue;
      core_.global(pieces_[piece].start) = std::bit_cast<Value>(entries[piece]);
    }
    return space_.size() - before;
  }

 private:
  using Label = Emitter::Label;

  // A handler that is being copied for a piece.
  struct Copy {
    size_t piece;
    std::span<const Block> blocks;
    Emitter::Labels labels;
  };

  struct Aside {
    Copy copy;
    size_t block;
  };

  void install() {
    space_.choose_method();
    space_.append(out_.finish());
    space_.seal();
  }

  // Returns the code for its handler word, or null if its handler stays where it is.
  Code write_piece(size_t index) {
    const Piece& piece = pieces_[index];
    out_.bind(labels_[index]);
    Code entry = out_.here();
    // A direct jump needs this. After a return, it lets the processor load the operands without
    // waiting for the return address.
    if (piece.is_entered) out_.set_pc(piece.start);
    // A direct jump does not read the handler word, which a signal overwrites (interrupts.hpp).
    if (piece.is_loop_head) {
      out_.jump_if_handler_is(interrupt_, out_.label(dispatcher_));
      entry = out_.here();
    }
    const std::optional<Movable>& movable = catalogue()[piece.handler];
    if (!movable) {
      out_.dispatch();
      return nullptr;
    }
    if (movable->usual_exit && shared_.is_called(*movable)) {
      out_.call(out_.label(shared_.subroutine(piece.handler)));
      leave(index, *movable->usual_exit, true);
    } else {
      const std::span blocks = movable->body.blocks;
      write_path({index, blocks, out_.labels(blocks.size())}, 0, true);
    }
    return entry;
  }

  // Writing one may add others.
  void write_asides() {
    for (size_t done = 0; done < asides_.size();) {
      const auto [copy, block] = asides_[done++];
      if (!out_.is_bound(copy.labels[block])) write_path(copy, block, false);
    }
  }

  // Follows the way to the next instruction, where there is one, and sets the others aside.
  // `is_in_line` says that the next piece will come directly after.
  void write_path(const Copy& copy, size_t index, bool is_in_line) {
    const auto merit = [&](size_t way) {
      const Block& block = copy.blocks[way];
      return std::tuple(block.reaches_next, !block.is_cold, !block.only_jumps());
    };
    while (!out_.is_bound(copy.labels[index])) {
      const Block& block = copy.blocks[index];
      out_.bind(copy.labels[index]);
      shared_.write_code(block);
      if (block.exit) return leave(copy.piece, *block.exit, is_in_line);
      if (merit(block.taken) > merit(block.not_taken)) {
        out_.jump_unless(block.condition, way_to(copy, block.not_taken));
        index = block.taken;
      } else {
        out_.jump_if(block.condition, way_to(copy, block.taken));
        index = block.not_taken;
      }
    }
    out_.jump(copy.labels[index]);
  }

  Label way_to(const Copy& copy, size_t index) {
    const Block& block = copy.blocks[index];
    if (block.is_cold) return out_.label(shared_.cold_block(pieces_[copy.piece].handler, index));
    if (block.exit && block.only_jumps()) {
      if (const std::optional<Label> target = target_of(copy.piece, *block.exit)) return *target;
    }
    asides_.push_back({copy, index});
    return copy.labels[index];
  }

  // Nothing if the operand names a function: the loader has yet to fill that in.
  [[nodiscard]] std::optional<Label> target_of(size_t piece, const Exit& exit) const {
    const auto place = read<CodeOffset>(core_.at(pieces_[piece].start + exit.operand));
    const auto found = std::ranges::lower_bound(pieces_, place, {}, &Piece::start);
    if (found == pieces_.end() || found->start != place || !found->is_entered) return std::nullopt;
    return labels_[found - pieces_.begin()];
  }

  void leave(size_t piece, const Exit& exit, bool is_in_line) {
    if (exit.to == Exit::To::Next && piece + 1 < pieces_.size()) {
      if (!is_in_line) out_.jump(labels_[piece + 1]);
      return;
    }
    if (exit.to == Exit::To::Target) {
      if (const std::optional<Label> target = target_of(piece, exit)) return out_.jump(*target);
      out_.set_pc_from(pieces_[piece].start + exit.operand);
    }
    out_.dispatch();
  }

  Core& core_;
  bool sequences_;
  Word interrupt_ = original_handler(handler_of(Op::Interrupt));
  CodeSpace space_;
  Unwinding unwinding_{space_.start(), space_.capacity()};
  Code dispatcher_ = space_.next();  // jumps to the handler word
  Emitter out_;
  SharedCode shared_;

  // Of the function being added.
  std::vector<Piece> pieces_;
  Emitter::Labels labels_{};
  std::vector<Aside> asides_;
};

}  // namespace

std::unique_ptr<CodeMaker> make_copier(Technique technique, Core& core, bool sequences) {
  if (!kIsX86) throw Unavailable("it needs an x86-64 processor");
  if (std::ranges::count(moved_handlers(), true) == 0)
    throw Unavailable("none of the handlers that the C++ compiler made can be moved");
  return std::make_unique<Copier>(technique, core, sequences);
}

}  // namespace zinc::engine::copying
