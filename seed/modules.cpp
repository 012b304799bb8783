// Finds and reads modules on demand, and keeps the names that they declare.
#include "seed/modules.hpp"

#include "seed/generator.hpp"

namespace zinc::seed {
namespace {

using bytecode::Constant;

// Each hides those before it.
constexpr std::array kOpenByDefault = {"stream", "exc", "bool",  "string", "char", "vect", "list",
                                       "pair",   "ref", "float", "int",    "eq",   "io"};

// `()` and `[]` are syntax.
constexpr const char* kBuiltin =
    "type bool = false | true and 'a option = None | Some of 'a;;"
    "exception Match_failure of string * int * int;;";

bool module_exists(const std::string& stem) {
  return file_exists(stem + ".mli") || file_exists(stem + ".ml");
}

Names read_interface(Program& program, Module& module, const Nodes& phrases) {
  Scope scope(program, module, true);
  for (const Node* phrase : phrases) {
    if (!scope.declare(*phrase)) fail(phrase->at, "an interface holds only declarations");
  }
  return scope.own();
}

}  // namespace

Program::Program(std::vector<std::string> folders, std::string library)
    : folders_(std::move(folders)), library_(std::move(library)) {
  Module& builtin = modules_["std/builtin"] = {"builtin", "", true, true, true, true};
  Source source{"builtin", kBuiltin};
  builtin.exports = read_interface(*this, builtin, parse(source, builtin.tree));
  builtin.exports.constructors["::"] = {.components = 2, .tag = 1};
}

const bytecode::Image& Program::compile(const std::string& path) {
  read_file(path);  // to name the cause if it cannot be read
  if (!path.ends_with(".ml")) fail({}, "% is not an implementation: it must end in .ml", path);
  link(load(path.substr(0, path.rfind('.')), {}), {});
  Frame entry("start", 1);
  for (const int64_t initializer : initializers_) {
    entry.emit(Opcode::Mark);
    entry.emit(Opcode::Int, 0);
    entry.push();
    entry.emit_popping(2, Opcode::Call, initializer);
  }
  image_.entry = add_function(entry.finish());
  return image_;
}

Module* Program::find(const std::string& name, const Module& user, const Place& at) {
  if (name == "builtin") return &library_module(name);
  if (name.find('/') != std::string::npos) return nullptr;
  std::vector<std::string> search;
  if (!user.in_library) {
    search = folders_;
    search.insert(search.begin(), folder_of(user.stem));
  }
  search.push_back(library_);
  for (const std::string& folder : search) {
    if (module_exists(folder + name)) return &load(folder + name, at);
  }
  return nullptr;
}

Module& Program::library_module(const std::string& name) {
  if (name == "builtin") return modules_.at("std/builtin");
  if (!module_exists(library_ + name)) fail({}, "the library has no %", library_ + name + ".mli");
  return load(library_ + name, {});
}

Module& Program::load(const std::string& stem, const Place& at) {
  Module fresh{base_name(stem), stem, folder_of(stem) == library_};
  Module& module = modules_.try_emplace(fresh.unit(), std::move(fresh)).first->second;
  if (module.readable) return module;
  module.has_interface = file_exists(module.stem + ".mli");
  if (module.has_interface) {
    const Nesting nesting(at);
    enter(module, at);
    module.exports = read_interface(*this, module, read(module, ".mli"));
    under_way_.pop_back();
  } else {
    link(module, at);
  }
  module.readable = true;
  return module;
}

void Program::link(Module& module, const Place& at) {
  if (module.linked) return;
  const Nesting nesting(at);
  enter(module, at);
  Scope scope(*this, module, false);
  // A generated implementation is kept apart from its interface, in a folder of -I.
  for (const std::string& folder : folders_) {
    if (module.in_library || file_exists(module.stem + ".ml")) break;
    if (!file_exists(folder + module.name + ".mli")) module.stem = folder + module.name;
  }
  if (file_exists(module.stem + ".ml")) {
    initializers_.push_back(Generator(*this, module, scope).file(read(module, ".ml")));
  }
  if (!module.has_interface) module.exports = scope.own();
  for (auto& [name, value] : module.exports.values) {
    if (value.is_defined()) continue;
    if (!scope.own().values.contains(name)) {
      fail(value.at, "% is declared here, but " + module.name + ".ml does not define it", name);
    }
    value = scope.own().values.at(name);
  }
  under_way_.pop_back();
  module.linked = true;
}

Nodes Program::read(Module& module, const std::string& extension) {
  const std::string path = module.stem + extension;
  return parse(sources_.emplace_back(Source{path, read_file(path)}), module.tree);
}

void Program::enter(Module& module, const Place& at) {
  std::string cycle;
  for (const Module* user : under_way_) {
    if (user == &module || !cycle.empty()) cycle += user->name + " -> ";
  }
  if (!cycle.empty()) fail(at, "modules form a cycle: " + cycle + module.name);
  under_way_.push_back(&module);
}

int64_t Program::add_global(const Place& at) {
  if (image_.globals == bytecode::kMaxGlobals) fail(at, "a program is limited to 2^24 globals");
  return image_.globals++;
}

int64_t Program::add_constant(Constant constant) {
  image_.constants.push_back(std::move(constant));
  return std::ssize(image_.constants) - 1;
}

int64_t Program::add_function(bytecode::Function function) {
  image_.functions.push_back(std::move(function));
  return std::ssize(image_.functions) - 1;
}

int64_t Program::add_primitive(const std::string& name, int64_t arity) {
  int64_t index = 0;
  for (const bytecode::PrimitiveImport& known : image_.primitives) {
    if (known.name == name && known.arity == arity) return index;
    ++index;
  }
  image_.primitives.push_back({name, arity});
  return index;
}

Scope::Scope(Program& program, Module& module, bool is_interface)
    : program_(program), module_(module), is_interface_(is_interface), own_(module.exports) {
  // Declaring a value does not bring it into scope.
  std::erase_if(own_.values, [](const auto& entry) { return !entry.second.is_defined(); });
  opened_.push_back(&program.library_module("builtin").exports);
  if (module.in_library && is_interface) return;
  for (const char* name : kOpenByDefault) {
    if (module.in_library && module.name == name) continue;
    opened_.push_back(&program.library_module(name).exports);
  }
}

const Names& Scope::mention(const std::string& name, const Place& at) {
  if (name == module_.name) return own_;
  const Names*& names = mentioned_[name];
  if (names == nullptr) {
    Module* module = program_.find(name, module_, at);
    if (module == nullptr) fail(at, "there is no module %", name);
    // A user's module may be wanted for its effects alone.
    if (!module->in_library) program_.link(*module, at);
    names = &module->exports;
  }
  return *names;
}

bool Scope::has_module(const Node& name) {
  return name.text == module_.name || mentioned_.contains(name.text) ||
         program_.find(name.text, module_, name.at) != nullptr;
}

int64_t Scope::define(const std::string& name, const Place& at) {
  return (own_.values[name] = {at, &module_, program_.add_global(at)}).global;
}

bool Scope::declare(const Node& phrase) {
  switch (phrase.form) {
    case Form::Open:
      opened_.push_back(&mention(phrase.text, phrase.at));
      return true;
    case Form::Mention:
      mention(phrase.text, phrase.at);
      return true;
    case Form::Variant:
      for (int64_t tag = 0; tag < std::ssize(phrase.parts); ++tag) {
        if (tag > bytecode::kMaxTag)
          fail(phrase[tag].at, "a type is limited to 65,520 constructors");
        own_.constructors[phrase[tag].text] = {phrase[tag].number, tag};
      }
      return true;
    case Form::Exceptions:
      for (const Node* name : phrase.parts) declare_exception(*name);
      return true;
    case Form::Labels:
      for (size_t i = 0; i < phrase.parts.size(); ++i) own_.labels[phrase[i].text] = {&phrase, i};
      return true;
    case Form::Value:
      declare_value(phrase);
      return true;
    default:
      return false;
  }
}

void Scope::declare_exception(const Node& name) {
  std::string key = module_.unit() + "." + name.text;
  if (const int count = ++module_.exceptions[name.text]; count > 1)
    key += "/" + std::to_string(count);
  const int64_t symbol = program_.add_constant({.kind = Constant::Kind::Symbol, .text = key});
  const int64_t alone = program_.add_constant(
      {.kind = Constant::Kind::Block, .fields = {static_cast<uint32_t>(symbol)}});
  own_.constructors[name.text] = {name.number, 0, symbol, alone};
}

void Scope::declare_value(const Node& value) {
  if (value.parts.empty()) {
    if (!is_interface_) fail(value.at, "in an implementation, `value` must bind a primitive");
    own_.values[value.text] = {value.at, &module_};
    return;
  }
  if (value.number < 1 || value.number > bytecode::kMaxArity) {
    fail(value.at, "a primitive takes from 1 to 65,535 arguments");
  }
  own_.values[value.text] = {value.at, &module_, -1, value[0].text, value.number};
}

}  // namespace zinc::seed
