#include "runtime/engine/bindings.hpp"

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

std::vector<Value> make_constants(const Image& image, Statics& statics) {
  std::vector<Value> values;
  std::vector<Value> fields;
  const auto make = [&](const Constant& constant) {
    fields.clear();
    switch (constant.kind) {
      case Constant::Kind::Int:
        return Value::integer(constant.number);
      case Constant::Kind::Float:
        return statics.real(std::bit_cast<double>(constant.number));
      case Constant::Kind::String:
        return statics.string(constant.text);
      case Constant::Kind::Symbol:
        return statics.symbol(constant.text, constant.shape);
      case Constant::Kind::Block:
        for (const uint32_t field : constant.fields) fields.push_back(values[field]);
        if (fields.size() == 1 && fields[0].has_tag(kSymbolTag)) {
          return statics.constant_constructor(fields[0].text());
        }
        return statics.block(static_cast<Tag>(constant.number), fields);
      case Constant::Kind::Function:
        break;
    }
    return statics.block(kClosureTag, std::array{Value::unit()});
  };
  for (const Constant& constant : image.constants) values.push_back(make(constant));
  return values;
}

}  // namespace

Bindings bind(const Image& image, Statics& statics) {
  return {make_constants(image, statics), bind_primitives(image)};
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
