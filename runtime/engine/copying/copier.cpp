// Makes the machine code of a function from moved handlers. In memory come first the parts that it
// is the first to need and that later functions share, then its instructions in order, and then
// the paths that leave that straight line.
#include <unordered_map>

#include "runtime/code/code_space.hpp"
#include "runtime/code/unavailable.hpp"
#include "runtime/engine/assembler.hpp"
#include "runtime/engine/copying/catalogue.hpp"
#include "runtime/engine/copying/copying.hpp"
#include "runtime/engine/copying/emitter.hpp"
#include "runtime/engine/copying/entry.hpp"
#include "runtime/engine/handlers.hpp"

namespace zinc::engine::copying {
namespace {

using Label = Emitter::Label;

// One handler's share of a function.
struct Piece {
  size_t handler;
  CodeOffset start;
  bool is_target;  // of a jump, which leaves the code pointer to be set here
  bool is_loop_head;
  Label label;
  Code entry = nullptr;  // for its handler word
};

class Copier final : public CodeMaker {
 public:
  Copier(Technique technique, Core& core, bool sequences)
      : technique_(technique), core_(core), sequences_(sequences), shared_(catalogue().size()) {
    out_.begin(space_.next());
    dispatcher_ = out_.here();
    out_.dispatch();
    install();
  }

  size_t add(const FusedFunction& function, std::span<const CodeOffset> starts) override {
    const size_t before = space_.size();
    try {
      out_.begin(space_.next());
      divide(function, starts);
      for (const Piece& piece : pieces_) share(piece.handler);
      out_.align(16);
      for (size_t piece = 0; piece < pieces_.size(); piece++) write_piece(piece);
      write_asides();
      install();
    } catch (const std::bad_alloc&) {  // some of the shared parts were never installed
      std::ranges::fill(shared_, std::vector<Code>());
      callees_.clear();
      asides_.clear();
      throw;
    }
    for (const Piece& piece : pieces_) {
      if (piece.entry != nullptr) core_.global(piece.start) = std::bit_cast<Value>(piece.entry);
    }
    return space_.size() - before;
  }

 private:
  // A handler that is being copied. `labels` is the place of its first block's label.
  struct Copy {
    const Movable* movable;
    size_t piece;
    uint32_t labels;

    [[nodiscard]] Label label(size_t block) const { return static_cast<Label>(labels + block); }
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

  // A sequence stops short of a label. Control can still enter one in the middle, after a
  // collection; the handler words there lead to the original handlers.
  void divide(const FusedFunction& function, std::span<const CodeOffset> starts) {
    const std::span code = function.code;
    enum : uint8_t { kEntered = 1, kTarget = 2, kLoopHead = 4 };
    std::vector<uint8_t> marks(code.size());
    for (const uint32_t head : function.loop_heads) marks[head] |= kTarget | kLoopHead;
    for (const Fused& fused : code) {
      for (const Operand& operand : fused.operands) {
        if (operand.link != Operand::Link::Label) continue;
        marks[function.labels[operand.number]] |= operand.kind == Kind::Target ? kTarget : kEntered;
      }
      if (fused.table == nullptr) continue;
      for (const uint32_t target : *fused.table) marks[function.labels[target]] |= kEntered;
    }
    pieces_.clear();
    for (size_t at = 0; at < code.size(); at += kHandlers.handlers[pieces_.back().handler].length) {
      const size_t most = sequences_ ? std::min(kMaxSequence, code.size() - at) : 1;
      size_t length = 1;
      while (length < most && marks[at + length] == 0) length++;
      pieces_.push_back({longest_handler(code.subspan(at, length)), starts[at],
                         (marks[at] & kTarget) != 0, (marks[at] & kLoopHead) != 0, out_.label()});
    }
  }

  // A lone jump has nothing to call.
  [[nodiscard]] bool is_called(const Movable& movable) const {
    return technique_ == Technique::Call && movable.usual_exit && !is_bare(movable.body.blocks[0]);
  }

  static bool is_bare(const Block& block) {
    return block.exit && block.exit->to == Exit::To::Target && block.code.empty() &&
           block.calls.empty();
  }

  Copy begin_copy(const Movable& movable, size_t piece) {
    const auto first = static_cast<uint32_t>(out_.label());
    for (size_t block = 1; block < movable.body.blocks.size(); block++) out_.label();
    return {&movable, piece, first};
  }

  // The runtime may be out of reach of a 32-bit distance, so calls go through a word.
  void write_code(const Block& block) {
    size_t done = 0;
    for (const auto& [before, callee] : block.calls) {
      out_.copy(std::span(block.code).subspan(done, before - done));
      out_.call_through(out_.label(callees_.at(callee)));
      done = before;
    }
    out_.copy(std::span(block.code).subspan(done));
  }

  // Shared parts

  // Writes, once, the whole of a handler that is called, or the cold blocks of one that is copied.
  void share(size_t handler) {
    const std::optional<Movable>& movable = catalogue()[handler];
    if (!movable || !shared_[handler].empty()) return;
    const std::vector<Block>& blocks = movable->body.blocks;
    for (const Block& block : blocks) {
      for (const Block::Call& call : block.calls) share_callee(call.callee);
    }
    const Copy copy = begin_copy(*movable, 0);
    const bool called = is_called(*movable);
    if (called) out_.align(32);
    const Code entry = out_.here();
    if (called && movable->body.needs_alignment) out_.grow_stack();
    for (size_t block = 0; block < blocks.size(); block++) {
      if (called || blocks[block].is_cold) write_shared(copy, block);
    }
    if (called) return shared_[handler].push_back(entry);
    for (size_t block = 0; block < blocks.size(); block++) {
      shared_[handler].push_back(out_.address(copy.label(block)));
    }
  }

  void share_callee(Code callee) {
    if (callees_.contains(callee)) return;
    out_.align(sizeof callee);
    callees_[callee] = out_.here();
    out_.datum(callee);
  }

  // From this block on, as far as the C++ compiler laid it out straight.
  void write_shared(const Copy& copy, size_t index) {
    const Movable& movable = *copy.movable;
    while (out_.address(copy.label(index)) == nullptr) {
      const Block& block = movable.body.blocks[index];
      out_.bind(copy.label(index));
      write_code(block);
      if (block.exit) return leave_shared(movable, *block.exit);
      out_.jump_if(block.condition, copy.label(block.taken));
      index = block.not_taken;
      if (out_.address(copy.label(index)) != nullptr) out_.jump(copy.label(index));
    }
  }

  // A subroutine returns by its usual exit. By any other it drops its return address.
  void leave_shared(const Movable& movable, const Exit& exit) {
    if (!is_called(movable)) return out_.dispatch();
    if (movable.body.needs_alignment) out_.shrink_stack();
    if (exit == movable.usual_exit) return out_.ret();
    out_.shrink_stack();
    out_.dispatch();
  }

  // The function's own code

  void write_piece(size_t index) {
    Piece& piece = pieces_[index];
    out_.bind(piece.label);
    if (piece.is_target) out_.set_pc(piece.start);
    // A direct jump does not read the handler word, which a signal overwrites (interrupts.hpp).
    if (piece.is_loop_head) out_.jump_if_handler_is(interrupt_, out_.label(dispatcher_));
    const std::optional<Movable>& movable = catalogue()[piece.handler];
    if (!movable) {
      core_.global(piece.start) = Value::from_bits(original_handler(piece.handler));
      return out_.dispatch();
    }
    piece.entry = piece.is_loop_head ? out_.here() : out_.address(piece.label);
    if (is_called(*movable)) {
      out_.call(out_.label(shared_[piece.handler][0]));
      return leave(index, *movable->usual_exit, true);
    }
    write_path(begin_copy(*movable, index), 0, true);
  }

  void write_asides() {
    for (size_t done = 0; done < asides_.size(); done++) {
      const auto [copy, block] = asides_[done];
      if (out_.address(copy.label(block)) == nullptr) write_path(copy, block, false);
    }
    asides_.clear();
  }

  // Follows the way to the next instruction, where there is one, and sets the others aside.
  // `is_in_line` says that the next piece will come directly after.
  void write_path(const Copy& copy, size_t index, bool is_in_line) {
    const std::vector<Block>& blocks = copy.movable->body.blocks;
    const auto merit = [&](size_t block) {
      return std::tuple(blocks[block].reaches_next, !blocks[block].is_cold,
                        !is_bare(blocks[block]));
    };
    while (out_.address(copy.label(index)) == nullptr) {
      const Block& block = blocks[index];
      out_.bind(copy.label(index));
      write_code(block);
      if (block.exit) return leave(copy.piece, *block.exit, is_in_line);
      const bool inverts = merit(block.taken) > merit(block.not_taken);
      out_.jump_if(block.condition ^ (inverts ? 1 : 0),
                   way_to(copy, inverts ? block.not_taken : block.taken));
      index = inverts ? block.taken : block.not_taken;
    }
    out_.jump(copy.label(index));
  }

  Label way_to(const Copy& copy, size_t index) {
    const Block& block = copy.movable->body.blocks[index];
    if (block.is_cold) return out_.label(shared_[pieces_[copy.piece].handler][index]);
    if (block.exit && is_bare(block)) {
      if (const Piece* target = target_of(copy.piece, *block.exit)) return target->label;
    }
    asides_.push_back({copy, index});
    return copy.label(index);
  }

  // Null if the operand names a function, since the loader has yet to fill that in.
  [[nodiscard]] const Piece* target_of(size_t piece, const Exit& exit) const {
    const auto place = read<CodeOffset>(core_.at(pieces_[piece].start + exit.operand));
    const auto found = std::ranges::lower_bound(pieces_, place, {}, &Piece::start);
    return found != pieces_.end() && found->start == place && found->is_target ? &*found : nullptr;
  }

  void leave(size_t piece, const Exit& exit, bool is_in_line) {
    if (exit.to == Exit::To::Next && piece + 1 < pieces_.size()) {
      if (!is_in_line) out_.jump(pieces_[piece + 1].label);
      return;
    }
    if (exit.to == Exit::To::Target) {
      if (const Piece* target = target_of(piece, exit)) return out_.jump(target->label);
      out_.set_pc_from(pieces_[piece].start + exit.operand);
    }
    out_.dispatch();
  }

  Technique technique_;
  Core& core_;
  bool sequences_;
  Word interrupt_ = original_handler(kForms.first[static_cast<size_t>(Op::Interrupt)]);
  CodeSpace space_;
  Unwinding unwinding_{space_.start(), space_.capacity()};
  Emitter out_;

  Code dispatcher_ = nullptr;
  // By handler: the entry of its subroutine, or else the addresses of its blocks that are cold.
  std::vector<std::vector<Code>> shared_;
  std::unordered_map<Code, Code> callees_;  // the word that holds each one's address

  std::vector<Piece> pieces_;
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
