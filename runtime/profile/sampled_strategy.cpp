// An interpreter keeps its place in registers of the C++ compiler's choosing, where no signal
// handler can find it. So a program that is sampled runs on threaded code whose every instruction
// first notes its place, and then goes to its handler in the tailcall strategy.
#include <optional>
#include <utility>

#include "runtime/engine/handlers.hpp"
#include "runtime/engine/strategies/tailcall.hpp"
#include "runtime/engine/tracer.hpp"
#include "runtime/profile/probe.hpp"
#include "runtime/profile/profile.hpp"

namespace zinc::profile {
namespace {

using engine::Code;
using engine::CodeOffset;
using engine::Core;
using engine::kForms;
using engine::kHandlers;
using engine::Op;
using engine::TailFunction;

// The low halves of the code address and of the caller's frame pointer, in one store so that a
// signal never finds them apart. The running frame's mark is copied, since a return writes over it.
std::atomic<uint64_t> noted = 0;
std::atomic<CodeOffset> noted_return = 0;

struct Forward {
  TailFunction handler;
  uint32_t main_operation;  // in bytes from the start of the instruction
};
std::array<Forward, engine::kMaxHandlers> forwards;

template <size_t Id>
void note(Code pc, Value* fp, Word accumulator, Value* heap_top, Core* core, double unboxed) {
  const uint32_t code = std::bit_cast<Word>(pc) + forwards[Id].main_operation;
  const engine::Continuation back = engine::continuation(fp);
  noted_return.store(back.code, std::memory_order_relaxed);
  noted.store(std::bit_cast<Word>(back.frame(fp)) << 32 | code, std::memory_order_relaxed);
  forwards[Id].handler(pc, fp, accumulator, heap_top, core, unboxed);
}

// A sequence is charged to an operation that may take long, or else to its last.
uint32_t main_operation(const engine::Handler& handler) {
  uint32_t offset = 0;
  for (size_t part = 0; part + 1 < handler.length; part++) {
    const engine::Form& form = kForms.forms[handler.forms[part]];
    if (form.op == Op::Primitive || form.op == Op::Compare) break;
    offset += form.size;
  }
  return offset;
}

// A place is 1 + the offset of an operation, or a return address.
class InterpreterProbe final : public Probe {
 public:
  explicit InterpreterProbe(const Core& core) : core_(core), points_(*core.loader) {}

  void walk(const ucontext_t* /*registers*/, PlaceVisitor& visitor) const override {
    const uint64_t latest = noted;
    if (latest == 0) return;
    Value* const bottom = core_.stack.bottom();
    const CodeOffset running = latest - std::bit_cast<Word>(core_.at(0));
    const auto depth = static_cast<int32_t>(std::bit_cast<Word>(bottom) - (latest >> 32));
    const bool enters = engine::read<Word>(core_.at(running)) == enter_word;
    visitor.visit(enters ? place_of(Chore::Translation) : running + 1);
    visitor.visit(noted_return);
    for (Value* fp = bottom - depth / int32_t{sizeof(Value)}; fp < bottom;) {
      const engine::Continuation back = engine::continuation(fp);
      if (back.distance == 0 || back.distance % sizeof(Value) != 0) return;
      if (const CodeOffset place = core_.stack.claimed_return(fp); !is_chore(place)) {
        visitor.visit(place);
      }
      fp = back.frame(fp);
    }
  }

  engine::CodePoint point(Place place) override { return points_.of(place); }

  [[nodiscard]] std::string_view engine_name() const override { return "threaded code"; }

  static inline Word enter_word = 0;  // of a function that is not translated yet

 private:
  const Core& core_;
  engine::Points points_;
};

std::optional<InterpreterProbe> interpreter_probe;

Word noting_word(size_t id) {
  static constexpr auto kNoting = []<size_t... Id>(std::index_sequence<Id...> /*ids*/) {
    return std::array<TailFunction, sizeof...(Id)>{note<Id>...};
  }
  (std::make_index_sequence<kHandlers.count>());

  const engine::Handler& handler = kHandlers.handlers.at(id);
  const Op op = kForms.forms[handler.forms[0]].op;
  const Word plain = engine::tailcall_strategy.handler_word(id);
  // A collection is charged to the instruction that asked for it, and the end has no frame.
  if (op == Op::Collect || op == Op::Stop) return plain;
  forwards[id] = {std::bit_cast<TailFunction>(plain), main_operation(handler)};
  const auto word = std::bit_cast<Word>(kNoting[id]);
  if (op == Op::Enter) InterpreterProbe::enter_word = word;
  return word;
}

void run_noting(engine::Registers registers) {
  if (Probe::current == nullptr) interpreter_probe.emplace(*registers.core);
  engine::tailcall_strategy.run(registers);
}

}  // namespace

const engine::Strategy* sampled_strategy() {
  static const engine::Strategy kSampled = {"sampled", noting_word, run_noting};
  interpreter_probe.reset();  // it may be an earlier program's
  noted = 0;
  return &kSampled;
}

}  // namespace zinc::profile
