#include "runtime/engine/bindings.hpp"

#include <algorithm>

namespace zinc::engine {
namespace {

using bytecode::BadImage;
using bytecode::Constant;
using bytecode::Image;

std::vector<PrimitiveFunction> bind_primitives(const Image& image) {
  std::vector<PrimitiveFunction> functions;
  for (const auto& [name, arity] : image.primitives) {
    const Primitive* primitive = find_primitive(name);
    if (primitive == nullptr) throw BadImage("this runtime has no primitive \"" + name + "\"");
    if (primitive->arity != arity) {
      throw BadImage("the primitive \"" + name + "\" has arity " +
                     std::to_string(primitive->arity) + ", not " + std::to_string(arity));
    }
    functions.push_back(primitive->function);
  }
  return functions;
}

// A closure has yet to get its code.
Value make_constant(const Constant& constant, std::span<const Value> earlier, Statics& statics) {
  switch (constant.kind) {
    case Constant::Kind::Int:
      return Value::integer(constant.number);
    case Constant::Kind::Float:
      return statics.real(std::bit_cast<double>(constant.number));
    case Constant::Kind::String:
      return statics.string(constant.text);
    case Constant::Kind::Symbol:
      return statics.symbol(constant.text, constant.shape);
    case Constant::Kind::Function:
      return statics.block(kClosureTag, std::array{Value::unit()});
    case Constant::Kind::Block:
      break;
  }
  std::vector<Value> fields;
  fields.reserve(constant.fields.size());
  for (const uint32_t field : constant.fields) fields.push_back(earlier[field]);
  if (fields.size() == 1 && fields[0].has_tag(kSymbolTag)) {
    return statics.constant_constructor(fields[0].text());
  }
  return statics.block(static_cast<Tag>(constant.number), fields);
}

// A primitive can raise an exception that no code has mentioned yet, and its report needs the
// shape.
void declare_symbols(const Image& image, Statics& statics) {
  const auto declare = [&](const Constant& constant) {
    if (constant.kind == Constant::Kind::Symbol) statics.symbol(constant.text, constant.shape);
  };
  if (image.constants.is_lazy()) {
    for (const uint32_t index : image.symbols) declare(image.constants[index]);
  } else {
    for (size_t index = 0; index < image.constants.size(); index++) declare(image.constants[index]);
  }
}

}  // namespace

Bindings bind(const Image& image, Statics& statics) {
  declare_symbols(image, statics);
  return {std::vector(image.constants.size(), Value::none()), bind_primitives(image)};
}

// A constant list may be very long, so this does not recurse.
void bind_constant(const Image& image, size_t index, Statics& statics, Bindings& bindings,
                   const GiveCode& give_code) {
  std::vector<Value>& values = bindings.constants;
  std::vector<size_t> waiting;
  const auto require = [&](size_t part) {
    if (values[part] == Value::none()) waiting.push_back(part);
  };
  for (require(index); !waiting.empty();) {
    const size_t next = waiting.back();
    const size_t before = waiting.size();
    if (values[next] == Value::none()) {
      bytecode::verify_constant(image, next);
      const Constant& constant = image.constants[next];
      if (constant.kind == Constant::Kind::Block) std::ranges::for_each(constant.fields, require);
      if (waiting.size() > before) continue;
      const Value made = make_constant(constant, values, statics);
      if (constant.kind == Constant::Kind::Function) give_code(made, constant.number);
      values[next] = made;
    }
    waiting.pop_back();
  }
}

// The verifier has not looked at instructions that cannot be reached.
void bind_constants(const Image& image, const bytecode::Function& function,
                    const bytecode::FrameShapes& shapes, Statics& statics, Bindings& bindings,
                    const GiveCode& give_code) {
  for (size_t at = 0; at < function.code.size(); at++) {
    if (function.code[at].opcode == bytecode::Opcode::Const && shapes.states[at].reached()) {
      bind_constant(image, function.code[at].x, statics, bindings, give_code);
    }
  }
}

Value exception_for(Fault fault, Statics& statics) {
  const auto invalid = [&](std::string_view message) {
    const Value symbol = statics.symbol("std/exc.Invalid_argument");
    return statics.block(0, std::array{symbol, statics.string(message)});
  };
  switch (fault) {
    case Fault::OutOfMemory:
    case Fault::FullStack:
      return statics.constant_constructor("std/exc.Out_of_memory");
    case Fault::DivisionByZero:
      return statics.constant_constructor("std/int.Division_by_zero");
    case Fault::VectItem:
      return invalid("vect_item");
    case Fault::VectAssign:
      return invalid("vect_assign");
    case Fault::NthChar:
      return invalid("nth_char");
    case Fault::SetNthChar:
      return invalid("set_nth_char");
    case Fault::FunctionalValue:
      return invalid("equal: functional value");
    case Fault::Break:
      break;
  }
  return statics.constant_constructor("std/sys.Break");
}

}  // namespace zinc::engine
