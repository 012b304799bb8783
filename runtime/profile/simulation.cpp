#include "runtime/profile/simulation.hpp"

#include <cstdio>

#include "runtime/engine/handlers.hpp"
#include "runtime/engine/loader.hpp"

namespace zinc::profile {
namespace {

using Way = Transition::Way;

// Made-up addresses. Handlers lie above all the places in a program's code.
constexpr Address kSharedBranch = Address{1} << 32;
constexpr Address start_of(const Dispatched& it) { return (Address{it.handler} + 2) << 32; }
constexpr Address exit_of(const Dispatched& it, Way way) {
  return start_of(it) + (way == Way::Next ? 1 : 2);
}
constexpr Address code_of(const Dispatched& it) { return it.is_moved ? it.place : start_of(it); }

// A strategy that is not named here has no row in the report.
std::optional<Branches> branches_of(std::string_view strategy) {
  if (strategy == "switch" || strategy == "call") return Branches::Shared;
  if (strategy == "threaded" || strategy == "token" || strategy == "tailcall") {
    return Branches::PerHandler;
  }
  if (strategy == "subroutine") return Branches::Called;
  if (strategy == "copy") return Branches::Copied;
  return std::nullopt;
}

bool has_label(size_t id) {
  return std::ranges::any_of(engine::kHandlers.handlers[id].parts(), [](size_t part) {
    const engine::Form& form = engine::kForms.forms[part];
    return form.op != engine::Op::Call && std::ranges::count(form.kinds, engine::Kind::Target) > 0;
  });
}

// These find even the instruction that follows them through its handler word.
bool is_always_computed(engine::Op op) {
  using enum engine::Op;
  return op == Return || op == Raise || op == RaiseValue || op == Reraise || op == RaiseKept;
}

Way way_between(const engine::Core& core, engine::Code from, size_t id, engine::Code to) {
  using engine::Op;
  const engine::CodeOffset place = core.offset(to);
  for (const engine::FormId part : engine::kHandlers.handlers[id].parts()) {
    const engine::Form& form = engine::kForms.forms[part];
    for (size_t i = 0; i < engine::kMaxOperands; i++) {
      if (form.kinds[i] != engine::Kind::Target) continue;
      if (engine::read<engine::CodeOffset>(from + form.offset(i)) != place) continue;
      const bool enters =
          form.op == Op::Call || (form.op == Op::Jump && core.loader->entry_before(place) == place);
      return enters ? Way::Computed : Way::Label;
    }
    if (is_always_computed(form.op)) return Way::Computed;
    from += form.size;
  }
  return from == to ? Way::Next : Way::Computed;
}

}  // namespace

void Processor::branch(Address from, Address to, Misses& misses) {
  const bool by_buffer = buffer_.predicts(from, to);
  misses.branches++;
  misses.buffer += by_buffer ? 0 : 1;
  misses.history += history_.predicts(from, to, by_buffer) ? 0 : 1;
}

// A handler's own conditional jump is on the path, so the dispatch that follows can depend on it.
void Processor::leave_handler(const Transition& transition, Address target, Misses& misses) {
  const Address exit = exit_of(transition.from, transition.way);
  if (transition.way == Way::Label) history_.follow(exit);
  branch(branches_ == Branches::Shared ? kSharedBranch : exit, target, misses);
}

void Processor::run_moved(const Transition& transition, Misses& misses) {
  const auto [from, to, way] = transition;
  if (!from.is_moved) return leave_handler(transition, code_of(to), misses);
  // A handler returns before the next is called, so the return stack is never wrong. But the
  // return takes up a place on the path.
  if (branches_ == Branches::Called && !from.has_label) history_.follow(from.place);
  if (way == Way::Computed) return branch(from.place, code_of(to), misses);
  if (way == Way::Label) history_.follow(to.place);
  if (!to.is_moved) branch(to.place, start_of(to), misses);
}

void Processor::run(const Transition& transition, Misses& misses) {
  if (branches_ == Branches::Copied || branches_ == Branches::Called) {
    run_moved(transition, misses);
  } else {
    leave_handler(transition, start_of(transition.to), misses);
  }
}

Simulation::Simulation() {
  std::vector<bool> moved(engine::kHandlers.count);
  for (const engine::Strategy* strategy : engine::strategies()) {
    if (strategy->moved_handlers != nullptr) {
      moved = strategy->moved_handlers();
      if (std::ranges::count(moved, true) == 0) continue;  // it cannot run here
    }
    const std::optional<Branches> branches = branches_of(strategy->name);
    if (branches && std::ranges::count(models_, *branches, &Model::branches) == 0) {
      models_.push_back({*branches, Processor(*branches)});
    }
  }
  for (uint32_t id = 0; id < moved.size(); id++) {
    // The services lie in no function, so they run where the C++ compiler put them.
    const engine::Op op = engine::kForms.forms[engine::kHandlers.handlers[id].forms[0]].op;
    handlers_.push_back({0, id, moved[id] && op < engine::Op::Collect, has_label(id)});
  }
}

Transition Simulation::transition(const engine::Core& core, engine::Code from, size_t handler,
                                  engine::Code to) const {
  const auto at = [&](engine::Code code, size_t id) {
    Dispatched dispatched = handlers_[id];
    dispatched.place = core.offset(code);
    return dispatched;
  };
  return {at(from, handler), at(to, engine::read<Word>(to)), way_between(core, from, handler, to)};
}

void Simulation::simulate(const Transition& transition, Sampling::Part part) {
  for (Model& model : models_) {
    model.processor.run(transition, model.misses[static_cast<size_t>(part)]);
  }
}

std::string Simulation::report() const {
  std::string text = "\nIndirect branches, and the mispredictions of two simulated predictors";
  text += dispatches_ > Sampling::kPeriod ? ", from a sample:\n" : ":\n";
  text += "      branches  target buffer        history\n";
  for (const engine::Strategy* strategy : engine::strategies()) {
    const auto model = std::ranges::find(models_, branches_of(strategy->name), &Model::branches);
    if (model == models_.end()) continue;
    const auto& [exact, counted, warming] = model->misses;
    for (const auto column : {&Misses::branches, &Misses::buffer, &Misses::history}) {
      std::array<char, 32> figure{};
      std::snprintf(figure.data(), figure.size(), "%14.0f ",
                    exact.*column + counted.*column * Sampling::weight(dispatches_));
      text += figure.data();
    }
    text += ' ' + std::string(strategy->name) + '\n';
  }
  return text;
}

}  // namespace zinc::profile
