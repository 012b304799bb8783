// Modules: what each defines, where they are found, and the program that they are compiled into.
#pragma once

#include <map>

#include "runtime/bytecode/image.hpp"
#include "seed/syntax.hpp"

namespace zinc::seed {

template <class T>
using Table = std::map<std::string, T>;

struct Module;

// A global, a primitive, or (until its owner is linked) a mere declaration.
struct Value {
  Place at;
  Module* owner = nullptr;
  int64_t global = -1;
  std::string primitive{};
  int64_t arity = 0;

  [[nodiscard]] bool is_primitive() const { return arity > 0; }
  [[nodiscard]] bool is_defined() const { return global >= 0 || is_primitive(); }
};

struct Constructor {
  int64_t components = 0;
  int64_t tag = 0;
  int64_t symbol = -1;  // for an exception, two constants: its symbol,
  int64_t alone = -1;   // and a block of that alone

  [[nodiscard]] bool is_exception() const { return symbol >= 0; }
};

struct Label {
  const Node* record;  // the declaration of all the labels
  size_t position;

  [[nodiscard]] bool is_mutable() const { return (*record)[position].number != 0; }
};

struct Names {
  Table<Value> values;
  Table<Constructor> constructors;
  Table<Label> labels;
};

struct Module {
  std::string name;
  std::string stem;  // the path, less its extension
  bool in_library = false;
  bool has_interface = false;
  bool readable = false;  // `exports` has all its names
  bool linked = false;    // its code is in the image
  Names exports{};
  Table<int> exceptions{};  // how many of each name it has declared
  Tree tree{};

  [[nodiscard]] std::string unit() const { return in_library ? "std/" + name : name; }
};

// Reads modules as they are asked for, and gathers their code in one image.
class Program {
 public:
  // Each folder ends with a slash.
  Program(std::vector<std::string> folders, std::string library);

  // Compiles an implementation and all that it uses.
  const bytecode::Image& compile(const std::string& path);

  // The module that `user` means by `name`, with its exports read; null if there is none.
  Module* find(const std::string& name, const Module& user, const Place& at);
  Module& library_module(const std::string& name);

  // Compiles a module's implementation, if that is not done, to run before any now under way.
  void link(Module& module, const Place& at);

  // Each of these adds to the image, and returns the number of the addition.
  int64_t add_global(const Place& at);
  int64_t add_constant(bytecode::Constant constant);
  int64_t add_function(bytecode::Function function);
  int64_t add_primitive(const std::string& name, int64_t arity);

  [[nodiscard]] const std::deque<Source>& sources() const { return sources_; }

 private:
  Module& load(const std::string& stem, const Place& at);
  Nodes read(Module& module, const std::string& extension);
  void enter(Module& module, const Place& at);

  std::vector<std::string> folders_;
  std::string library_;
  Table<Module> modules_;  // by unit name
  std::deque<Source> sources_;
  std::vector<const Module*> under_way_;
  std::vector<int64_t> initializers_;  // functions, in the order in which they run
  bytecode::Image image_;
};

// The global names that one file sees.
class Scope {
 public:
  Scope(Program& program, Module& module, bool is_interface);

  // Takes note of a phrase if it is a declaration, and says whether it was.
  bool declare(const Node& phrase);
  int64_t define(const std::string& name, const Place& at);

  // These give null for a Name that is not visible.
  const Value* value(const Node& name) { return find(&Names::values, name); }
  const Constructor* constructor(const Node& name) { return find(&Names::constructors, name); }
  const Label* label(const Node& name) { return find(&Names::labels, name); }

  bool has_module(const Node& name);
  [[nodiscard]] const Names& own() const { return own_; }

 private:
  template <class T>
  const T* find(Table<T> Names::*space, const Node& name) {
    const auto search = [&](const Names& names) {
      const auto entry = (names.*space).find(name.text);
      return entry == (names.*space).end() ? nullptr : &entry->second;
    };
    if (!name.module.empty()) return search(mention(name.module, name.at));
    const T* found = search(own_);
    for (size_t i = opened_.size(); found == nullptr && i-- > 0;) found = search(*opened_[i]);
    return found;
  }

  const Names& mention(const std::string& name, const Place& at);
  void declare_exception(const Node& name);
  void declare_value(const Node& value);

  Program& program_;
  Module& module_;
  bool is_interface_;
  Names own_;
  std::vector<const Names*> opened_;  // the latest last
  Table<const Names*> mentioned_;
};

}  // namespace zinc::seed
