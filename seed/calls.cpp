// Code for names and their applications: functions, constructors and primitives.
#include "seed/generator.hpp"

namespace zinc::seed {
namespace {

using bytecode::Holds;

// The instruction of that name, if it just computes on `arity` values.
const bytecode::InstructionInfo* plain_instruction(std::string_view name, int64_t arity) {
  for (const bytecode::InstructionInfo& entry : bytecode::kInstructions) {
    const bool computes = entry.operands[0] == bytecode::OperandKind::None &&
                          entry.reads == Holds::Value &&
                          (entry.leaves == Holds::Value || entry.name == "Raise");
    if (entry.name == name && computes && entry.pops + 1 == arity) return &entry;
  }
  return nullptr;
}

}  // namespace

// The arguments, right to left, and then the function that `callee` leaves in the accumulator.
template <class Callee>
void Generator::call(NodeSpan arguments, bool tail, Callee callee) {
  const int64_t count = std::ssize(arguments);
  if (count > bytecode::kMaxArity) fail(arguments[0]->at, "a call is limited to 65,535 arguments");
  if (count > 0 && !tail) emit(Opcode::Mark);
  for (size_t i = arguments.size(); i-- > 0;) push(*arguments[i]);
  callee();
  if (count == 0) return;
  frame_->emit_popping(tail ? count : count + 1, tail ? Opcode::TailApply : Opcode::Apply, count);
}

// A function that stands for a constructor or a primitive; `body` is given its arguments.
template <class Body>
void Generator::wrapper(const Node& name, int64_t arity, Body body) {
  Frame inner(module_.name + "." + name.text, arity);
  Frame* outer = std::exchange(frame_, &inner);
  Nodes arguments;
  while (arity-- > 0) arguments.push_back(leaf(Form::Slot, name.at, arity));
  body(arguments);
  frame_ = outer;
  closure(inner);
}

void Generator::apply(const Node& callee, NodeSpan arguments, bool tail) {
  if (callee.form == Form::Path) return apply(*resolve(callee), arguments, tail);
  if (callee.form == Form::Name) return apply_name(callee, arguments, tail);
  if (callee.form != Form::Function || callee[0][0].parts.size() != arguments.size()) {
    return call(arguments, tail, [&] { expression(callee); });
  }
  // A `let`, a `match`, or a `fun` applied in place: these go left to right, and make no closure.
  const int64_t depth = frame_->depth();
  Slots subjects;
  for (const Node* argument : arguments) subjects.push_back(push(*argument));
  cases(callee, subjects, tail);
  frame_->pop_to(depth);
}

// With no arguments, this is the value of the name.
void Generator::apply_name(const Node& name, NodeSpan arguments, bool tail) {
  if (is_local(name)) return call(arguments, tail, [&] { frame_->load(name.text); });
  if (const Constructor* found = scope_.constructor(name))
    return construct(name, *found, arguments);
  const Value* value = scope_.value(name);
  if (value == nullptr) fail(name.at, "unbound name %", name.spelling());
  if (!value->is_defined()) program_.link(*value->owner, name.at);
  if (!value->is_primitive()) {
    call(arguments, tail, [&] { emit(Opcode::Global, value->global); });
  } else if (std::ssize(arguments) < value->arity) {
    const auto body = [&](NodeSpan all) { primitive(name, *value, all, true); };
    call(arguments, tail, [&] { wrapper(name, value->arity, body); });
  } else {
    const NodeSpan extra = arguments.subspan(value->arity);
    call(extra, tail,
         [&] { primitive(name, *value, arguments.first(value->arity), tail && extra.empty()); });
  }
}

// ---- Constructors

// What a constructor is applied to, in an expression or a pattern, as one node for each component.
NodeSpan Generator::components(const Node& name, const Constructor& constructor,
                               NodeSpan arguments) {
  if (constructor.components == 0) {
    if (!arguments.empty()) fail(name.at, "the constructor % takes no argument", name.text);
    return {};
  }
  if (arguments.size() != 1) fail(name.at, "the constructor % takes one argument", name.text);
  if (constructor.components == 1) return arguments;
  const Node& tuple = *arguments[0];
  if (tuple.form == Form::Any) return {};
  if (tuple.form != Form::Tuple || std::ssize(tuple.parts) != constructor.components) {
    const std::string count = std::to_string(constructor.components);
    fail(name.at, "the constructor % needs a written tuple of " + count + " components", name.text);
  }
  return tuple.parts;
}

void Generator::construct(const Node& name, const Constructor& constructor, NodeSpan arguments) {
  if (!arguments.empty() || constructor.components == 0) {
    return build(constructor, components(name, constructor, arguments));
  }
  wrapper(name, 1, [&](NodeSpan only) {
    if (constructor.components == 1) return build(constructor, only);
    Nodes fields;
    for (int64_t i = 0; i < constructor.components; ++i) {
      expression(*only[0]);
      emit(Opcode::Field, i);
      fields.push_back(leaf(Form::Slot, name.at, frame_->push()));
    }
    build(constructor, fields);
  });
}

void Generator::build(const Constructor& constructor, NodeSpan components) {
  if (components.empty() && constructor.is_exception()) {
    emit(Opcode::Const, constructor.alone);
  } else if (components.empty()) {
    emit(Opcode::Int, constructor.tag);
  } else if (constructor.is_exception()) {
    operands(components);
    frame_->push();
    emit(Opcode::Const, constructor.symbol);
    frame_->emit_popping(std::ssize(components), Opcode::Block, 0, std::ssize(components) + 1);
  } else {
    block(constructor.tag, components);
  }
}

// ---- Primitives, given exactly their arguments

void Generator::primitive(const Node& name, const Value& value, NodeSpan arguments, bool tail) {
  if (!value.primitive.starts_with('%')) {
    operands(arguments);
    const int64_t number = program_.add_primitive(value.primitive, value.arity);
    frame_->emit_popping(value.arity - 1, Opcode::Primitive, number);
  } else if (const auto* entry = plain_instruction(value.primitive.substr(1), value.arity)) {
    operands(arguments);
    emit(static_cast<Opcode>(entry - bytecode::kInstructions.data()));
  } else if (!expand(value.primitive + "/" + std::to_string(value.arity), arguments, tail)) {
    fail(name.at, "the primitive % is outside the seed's subset", value.primitive);
  }
}

// The primitives of BOOTSTRAP.md that are not one instruction. `name` ends with the arity.
bool Generator::expand(const std::string& name, NodeSpan arguments, bool tail) {
  const Node& first = *arguments[0];
  const auto integer = [&](int64_t n) -> const Node& { return *leaf(Form::Integer, first.at, n); };
  const auto compute = [&](Opcode opcode, int64_t x = 0) {
    operands(arguments);
    emit(opcode, x);
  };
  const int64_t depth = frame_->depth();
  if (name == "%identity/1") {
    expression(first, tail);
  } else if (name == "%and/2") {
    conditional(first, *arguments[1], integer(0), tail);
  } else if (name == "%or/2") {
    conditional(first, integer(1), *arguments[1], tail);
  } else if (name == "%pipe/2") {
    const int64_t function = push(*arguments[1]);
    call(arguments.first(1), tail, [&] { emit(Opcode::Local, function); });
  } else if (name == "%field0/1" || name == "%field1/1" || name == "%deref/1") {
    compute(Opcode::Field, name == "%field1/1" ? 1 : 0);
  } else if (name == "%assign/2") {
    compute(Opcode::SetField, 0);
  } else if (name == "%succ/1" || name == "%pred/1") {
    push(integer(1));
    compute(name == "%succ/1" ? Opcode::Add : Opcode::Sub);
  } else if (name == "%incr/1" || name == "%decr/1") {
    const int64_t cell = push(first);
    push(integer(1));
    emit(Opcode::Local, cell);
    emit(Opcode::Field, 0);
    emit(name == "%incr/1" ? Opcode::Add : Opcode::Sub);
    frame_->push();
    emit(Opcode::Local, cell);
    emit(Opcode::SetField, 0);
  } else if (name == "%equal/2" || name == "%notequal/2") {
    compute(Opcode::Equal);
    if (name == "%notequal/2") emit(Opcode::Not);
  } else if (name == "%compare/2") {
    compute(Opcode::Compare);
  } else if (name == "%less/2" || name == "%lessequal/2") {
    order(name == "%less/2" ? Opcode::Lt : Opcode::Le, arguments);
  } else if (name == "%greater/2" || name == "%greaterequal/2") {
    order(name == "%greater/2" ? Opcode::Gt : Opcode::Ge, arguments);
  } else {
    return false;
  }
  frame_->pop_to(depth);
  return true;
}

// `Compare` gives the difference of two integers, whose sign is wrong if it wraps; so integers
// are tested directly.
void Generator::order(Opcode test, NodeSpan arguments) {
  const int64_t right = push(*arguments[1]);
  const int64_t left = push(*arguments[0]);
  const auto both = [&](Opcode opcode) {
    emit(Opcode::Local, right);
    frame_->push();
    emit(Opcode::Local, left);
    emit(opcode);
  };
  emit(Opcode::Local, left);
  const int64_t left_is_block = emit(Opcode::JumpIfBlock);
  emit(Opcode::Local, right);
  const int64_t right_is_block = emit(Opcode::JumpIfBlock);
  both(test);
  const int64_t done = emit(Opcode::Jump);
  frame_->land(left_is_block);
  frame_->land(right_is_block);
  emit(Opcode::Int, 0);
  frame_->push();
  both(Opcode::Compare);
  emit(test);
  frame_->land(done);
}

}  // namespace zinc::seed
