// Code for data, control and functions.
#include "seed/generator.hpp"

namespace zinc::seed {

using bytecode::Constant;

int64_t Generator::file(const Nodes& phrases) {
  Frame top(module_.name, 1);
  frame_ = &top;
  for (const Node* phrase : phrases) {
    if (!scope_.declare(*phrase)) expression(*phrase);
  }
  emit(Opcode::Int, 0);
  frame_ = nullptr;
  return program_.add_function(top.finish());
}

void Generator::expression(const Node& e, bool tail) {
  const Nesting nesting(e.at);
  switch (e.form) {
    case Form::Integer:
      emit(Opcode::Int, e.number);
      return;
    case Form::Slot:
      emit(Opcode::Local, e.number);
      return;
    case Form::String:
      return string(e.text);
    case Form::Tuple:
    case Form::Vector:
      return block(0, e.parts);
    case Form::List:
      return list(e);
    case Form::Record:
      return record(e);
    case Form::Name:
      return apply_name(e, {}, tail);
    case Form::Apply:
    case Form::Prefix:
    case Form::Index:
      return apply(e[0], e.rest(), tail);
    case Form::Path:
      return expression(*resolve(e), tail);
    case Form::Field:
      expression(e[0]);
      emit(Opcode::Field, label(e[1]).position);
      return;
    case Form::Assign:
      return assign(e);
    case Form::Function:
      function(e);
      return;
    case Form::LetRec:
      return let_rec(e, tail);
    case Form::Try:
      return try_with(e, tail);
    case Form::If:
      return conditional(e[0], e[1], e[2], tail);
    case Form::Sequence:
      for (const Node* step : e.parts) expression(*step, tail && step == e.parts.back());
      return;
    case Form::While:
      return while_loop(e);
    case Form::For:
      return for_loop(e);
    case Form::Export:
      for (const auto& [name, slot] : frame_->innermost()) {
        emit(Opcode::Local, slot);
        emit(Opcode::SetGlobal, scope_.define(name, e.at));
      }
      emit(Opcode::Int, 0);
      return;
    default:
      fail(e.at, "expected an expression");
  }
}

// Returns the slot that now holds the value.
int64_t Generator::push(const Node& e) {
  expression(e);
  return frame_->push();
}

// Right to left: the first is left in the accumulator, and the others on the stack.
void Generator::operands(NodeSpan arguments) {
  for (size_t i = arguments.size() - 1; i > 0; --i) push(*arguments[i]);
  expression(*arguments[0]);
}

// ---- Data

void Generator::block(int64_t tag, NodeSpan fields) {
  if (fields.empty()) {
    emit(Opcode::Const, program_.add_constant({.kind = Constant::Kind::Block}));
    return;
  }
  operands(fields);
  frame_->emit_popping(std::ssize(fields) - 1, Opcode::Block, tag, std::ssize(fields));
}

void Generator::string(const std::string& text) {
  emit(Opcode::Const, program_.add_constant({.kind = Constant::Kind::String, .text = text}));
}

void Generator::list(const Node& e) {
  emit(Opcode::Int, 0);
  for (size_t i = e.parts.size(); i-- > 0;) {
    frame_->push();
    expression(e[i]);
    frame_->emit_popping(1, Opcode::Block, 1, 2);
  }
}

const Label& Generator::label(const Node& name) {
  const Label* found = scope_.label(name);
  if (found == nullptr) fail(name.at, "unbound label %", name.spelling());
  return *found;
}

// The fields of a record or its pattern in the order of the type, with null for any left out.
Nodes Generator::by_position(const Node& record) {
  if (record.parts.empty()) return {};
  const Node* type = label(record[0]).record;
  Nodes fields(type->parts.size());
  for (size_t i = 0; i < record.parts.size(); i += 2) {
    const Node& name = record[i];
    const Label& found = label(name);
    if (found.record != type) fail(name.at, "the label % is of another record type", name.text);
    if (fields[found.position] != nullptr) fail(name.at, "the field % is given twice", name.text);
    fields[found.position] = record.parts[i + 1];
  }
  return fields;
}

void Generator::record(const Node& e) {
  const Nodes fields = by_position(e);
  for (size_t i = 0; i < fields.size(); ++i) {
    if (fields[i] == nullptr) fail(e.at, "the field % is missing", (*label(e[0]).record)[i].text);
  }
  block(0, fields);
}

void Generator::assign(const Node& e) {
  const Node& target = *resolve(e[0]);
  if (target.form != Form::Field) fail(e.at, "the left of `<-` is not a field");
  const Label field = label(target[1]);
  if (!field.is_mutable()) fail(target[1].at, "the field % is not mutable", target[1].text);
  push(e[1]);
  expression(target[0]);
  emit(Opcode::SetField, field.position);
}

// ---- Dots

bool Generator::is_local(const Node& name) {
  return name.module.empty() && frame_->sees(name.text);
}

// Whether the first two names are a module and its label, and cannot be two labels.
bool Generator::is_qualified_label(NodeSpan names) {
  if (names.size() < 2) return false;
  if (scope_.label(*names[0]) != nullptr && scope_.label(*names[1]) != nullptr) return false;
  Node qualified = *names[1];
  qualified.module = names[0]->text;
  return scope_.has_module(*names[0]) && scope_.label(qualified) != nullptr;
}

// Turns `a.b.c` into Fields and qualified Names. A dot selects a field if it can, and otherwise
// follows the name of a module.
Node* Generator::resolve(const Node& path) {
  Node* result = path.parts[0];
  NodeSpan names = path.rest();
  const auto qualify = [&](Node& module, const Node& name) {
    module.module = std::exchange(module.text, name.text);
    names = names.subspan(1);
  };

  // `!m.x` is parsed as `(!m).x`, so look under prefix operators.
  Node* first = result;
  while (first->form == Form::Prefix) first = first->parts[1];
  if (first->form == Form::Name) {
    const bool is_value = is_local(*first) || scope_.value(*first) != nullptr;
    const bool selects = is_value && (scope_.label(*names[0]) != nullptr ||
                                      is_qualified_label(names) || !scope_.has_module(*first));
    if (!selects) qualify(*first, *names[0]);
  }

  for (; !names.empty(); names = names.subspan(1)) {
    Node* name = names[0];
    if (is_qualified_label(names)) qualify(*name, *names[1]);
    result = module_.tree.make(Form::Field, path.at, {result, name});
  }
  return result;
}

// ---- Control

void Generator::conditional(const Node& test, const Node& yes, const Node& no, bool tail) {
  expression(test);
  const int64_t otherwise = emit(Opcode::JumpIfNot);
  expression(yes, tail);
  const int64_t done = emit(Opcode::Jump);
  frame_->land(otherwise);
  expression(no, tail);
  frame_->land(done);
}

void Generator::while_loop(const Node& e) {
  const int64_t again = frame_->here();
  expression(e[0]);
  const int64_t done = emit(Opcode::JumpIfNot);
  expression(e[1]);
  emit(Opcode::Jump, again);
  frame_->land(done);
  emit(Opcode::Int, 0);
}

void Generator::for_loop(const Node& e) {
  const int64_t index = push(e[1]);
  emit(Opcode::Local, push(e[2]));
  frame_->push();
  emit(Opcode::Local, index);
  emit(e.number > 0 ? Opcode::Gt : Opcode::Lt);
  const int64_t empty = emit(Opcode::JumpIf);
  const int64_t again = frame_->here();
  Bindings bindings;
  bind(e[0], index, bindings);
  frame_->enter(bindings);
  expression(e[3]);
  frame_->leave();
  emit(Opcode::Next, e.number, again);
  frame_->land(empty);
  frame_->pop_to(index);
  emit(Opcode::Int, 0);
}

void Generator::try_with(const Node& e, bool tail) {
  const int64_t depth = frame_->depth();
  const int64_t handler = frame_->emit_popping(-2, Opcode::PushTrap);
  expression(e[0]);
  frame_->emit_popping(2, Opcode::PopTrap);
  const int64_t done = emit(Opcode::Jump);
  frame_->land(handler);
  cases(e[1], {frame_->push()}, tail, true);
  frame_->pop_to(depth);
  frame_->land(done);
}

// ---- Functions

// Returns the variables that the closure holds.
std::vector<std::string> Generator::function(const Node& e) {
  const int64_t arity = std::ssize(e[0][0].parts);
  if (arity > bytecode::kMaxArity) fail(e.at, "a function is limited to 65,535 arguments");
  Frame inner(e.text.empty() ? frame_->name() + ".fun" : module_.name + "." + e.text, arity,
              frame_);
  Frame* outer = std::exchange(frame_, &inner);
  Slots arguments;
  for (int64_t slot = arity - 1; slot >= 0; --slot) arguments.push_back(slot);
  cases(e, arguments, true);
  frame_ = outer;
  closure(inner);
  return inner.captured();
}

void Generator::closure(Frame& inner) {
  const int64_t number = program_.add_function(inner.finish());
  const std::vector<std::string>& captured = inner.captured();
  if (captured.empty()) {
    emit(Opcode::Const, program_.add_constant({Constant::Kind::Function, number}));
    return;
  }
  for (size_t i = captured.size(); i-- > 0;) {
    frame_->load(captured[i]);
    if (i > 0) frame_->push();
  }
  frame_->emit_popping(std::ssize(captured) - 1, Opcode::Closure, number);
}

// Global functions reach each other through their globals. Local ones first capture a dummy for
// each other, which is replaced once all the closures exist.
void Generator::let_rec(const Node& e, bool tail) {
  const Nodes& names = e[0].parts;
  const Nodes& functions = e[1].parts;
  const bool global = e[2].form == Form::Export;
  const int64_t depth = frame_->depth();
  Bindings places;
  for (size_t i = 0; i < names.size(); ++i) {
    if (functions[i]->form != Form::Function) {
      fail(functions[i]->at, "in the seed's subset, `let rec` defines only functions");
    }
    if (!global) emit(Opcode::Int, 0);
    bind(*names[i], global ? scope_.define(names[i]->text, e.at) : frame_->push(), places);
  }
  if (!global) frame_->enter(places);
  std::vector<std::vector<std::string>> captured;
  for (size_t i = 0; i < names.size(); ++i) {
    captured.push_back(function(*functions[i]));
    emit(global ? Opcode::SetGlobal : Opcode::SetLocal, places.at(names[i]->text));
  }
  if (global) return;
  for (size_t i = 0; i < names.size(); ++i) {
    for (size_t field = 0; field < captured[i].size(); ++field) {
      if (!places.contains(captured[i][field])) continue;
      frame_->load(captured[i][field]);
      frame_->push();
      frame_->load(names[i]->text);
      emit(Opcode::SetField, field + 1);
    }
  }
  expression(e[2], tail);
  frame_->leave();
  frame_->pop_to(depth);
}

}  // namespace zinc::seed
