// Code for matching. Cases are tried one after another. Each part of the subject that a pattern
// looks at is copied to a slot of its own, and a variable is a name for that slot.
#include "seed/generator.hpp"

namespace zinc::seed {

// Runs the first case of a Function that fits the subjects. If none does, a handler passes its
// exception on.
void Generator::cases(const Node& function, const Slots& subjects, bool tail, bool is_handler) {
  const int64_t depth = frame_->depth();
  std::vector<int64_t> exits;
  for (const Node* each : function.parts) {
    const Node& one = *each;
    Attempt attempt;
    for (size_t i = 0; i < subjects.size(); ++i) match(one[0][i], subjects[i], attempt);
    frame_->enter(attempt.bindings);
    if (one.parts.size() > 2) {
      expression(one[2]);
      give_up_unless(attempt);
    }
    expression(one[1], tail);
    frame_->leave();
    frame_->pop_to(depth);
    const bool is_last = each == function.parts.back();
    if (is_last && attempt.failures.empty()) break;
    exits.push_back(emit(Opcode::Jump));
    land_failures(attempt, depth);
    if (is_last && is_handler) {
      emit(Opcode::Local, subjects[0]);
      emit(Opcode::Reraise);
    } else if (is_last) {
      raise_match_failure(function.at);
    }
  }
  for (const int64_t exit : exits) frame_->land(exit);
}

void Generator::raise_match_failure(const Place& at) {
  Node* file = module_.tree.leaf(Form::String, at, base_name(at.source->path));
  const Nodes where{file, leaf(Form::Integer, at, at.start), leaf(Form::Integer, at, at.stop)};
  build(program_.library_module("builtin").exports.constructors.at("Match_failure"), where);
  emit(Opcode::Raise);
}

// The failures land on a ladder of `Pop`s, the deepest at its top.
void Generator::land_failures(const Attempt& attempt, int64_t depth) {
  for (const auto& [left, jump] : attempt.failures) {
    frame_->pop_to(left);
    frame_->land(jump, left);
  }
  frame_->pop_to(depth);
}

void Generator::give_up_unless(Attempt& attempt) {
  attempt.failures.emplace(frame_->depth(), emit(Opcode::JumpIfNot));
}

// Tests the slot against the accumulator.
void Generator::require(Opcode test, int64_t slot, Attempt& attempt) {
  frame_->push();
  emit(Opcode::Local, slot);
  emit(test);
  give_up_unless(attempt);
}

void Generator::require_tag(int64_t tag, int64_t slot, Attempt& attempt) {
  emit(Opcode::Local, slot);
  attempt.failures.emplace(frame_->depth(), emit(Opcode::JumpIfNotTag, tag));
}

void Generator::bind(const Node& name, int64_t slot, Bindings& bindings) {
  if (name.form != Form::Name) fail(name.at, "expected a variable");
  if (scope_.constructor(name) != nullptr) {
    fail(name.at, "% is a constructor, which no variable can hide", name.text);
  }
  if (!name.module.empty()) fail(name.at, "unbound constructor %", name.spelling());
  if (!bindings.emplace(name.text, slot).second) fail(name.at, "% is bound twice", name.text);
}

void Generator::match(const Node& p, int64_t slot, Attempt& attempt) {
  const Nesting nesting(p.at);
  switch (p.form) {
    case Form::Name:
      if (scope_.constructor(p) == nullptr) return bind(p, slot, attempt.bindings);
      return match_constructor(p, {}, slot, attempt);
    case Form::Apply:
      return match_constructor(p[0], p.rest(), slot, attempt);
    case Form::Alias:
      match(p[0], slot, attempt);
      return bind(p[1], slot, attempt.bindings);
    case Form::Integer:
    case Form::String:
      expression(p);
      return require(p.form == Form::String ? Opcode::Equal : Opcode::Eq, slot, attempt);
    case Form::Range:
      emit(Opcode::Int, std::min(p[0].number, p[1].number));
      require(Opcode::Ge, slot, attempt);
      emit(Opcode::Int, std::max(p[0].number, p[1].number));
      return require(Opcode::Le, slot, attempt);
    case Form::Tuple:
    case Form::Record: {
      const Nodes fields = p.form == Form::Tuple ? p.parts : by_position(p);
      for (int64_t i = 0; i < std::ssize(fields); ++i) {
        if (fields[i] != nullptr) match_field(*fields[i], slot, i, attempt);
      }
      return;
    }
    case Form::List:
      return match_list(p, slot, attempt);
    case Form::Or:
      return match_or(p, slot, attempt);
    default:
      return;
  }
}

void Generator::match_field(const Node& p, int64_t slot, int64_t index, Attempt& attempt) {
  if (p.form == Form::Any) return;
  emit(Opcode::Local, slot);
  emit(Opcode::Field, index);
  match(p, frame_->push(), attempt);
}

void Generator::match_constructor(const Node& name, NodeSpan arguments, int64_t slot,
                                  Attempt& attempt) {
  const Constructor* constructor = scope_.constructor(name);
  if (constructor == nullptr) fail(name.at, "unbound constructor %", name.spelling());
  int64_t index = 0;
  if (constructor->is_exception()) {
    emit(Opcode::Const, constructor->symbol);
    frame_->push();
    emit(Opcode::Local, slot);
    emit(Opcode::Field, index++);
    emit(Opcode::Eq);
    give_up_unless(attempt);
  } else if (constructor->components == 0) {
    emit(Opcode::Int, constructor->tag);
    require(Opcode::Eq, slot, attempt);
  } else {
    require_tag(constructor->tag, slot, attempt);
  }
  for (const Node* component : components(name, *constructor, arguments)) {
    match_field(*component, slot, index++, attempt);
  }
}

void Generator::match_list(const Node& p, int64_t slot, Attempt& attempt) {
  for (const Node* element : p.parts) {
    require_tag(1, slot, attempt);
    match_field(*element, slot, 0, attempt);
    emit(Opcode::Local, slot);
    emit(Opcode::Field, 1);
    slot = frame_->push();
  }
  emit(Opcode::Int, 0);
  require(Opcode::Eq, slot, attempt);
}

void Generator::match_or(const Node& p, int64_t slot, Attempt& attempt) {
  const int64_t depth = frame_->depth();
  std::vector<int64_t> successes;
  for (const Node* alternative : p.parts) {
    Attempt inner;
    match(*alternative, slot, inner);
    if (!inner.bindings.empty()) {
      fail(alternative->at, "an or-pattern cannot bind %", inner.bindings.begin()->first);
    }
    frame_->pop_to(depth);
    successes.push_back(emit(Opcode::Jump));
    land_failures(inner, depth);
  }
  attempt.failures.emplace(depth, emit(Opcode::Jump));
  for (const int64_t success : successes) frame_->land(success);
}

}  // namespace zinc::seed
