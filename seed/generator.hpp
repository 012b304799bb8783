// From the syntax tree straight to bytecode, in one pass that also resolves names.
//
// An expression leaves its value in the accumulator, and the stack as it found it. In `tail`
// position a call does not return; the code that still follows it is never reached.
#pragma once

#include "seed/frame.hpp"

namespace zinc::seed {

class Generator {
 public:
  Generator(Program& program, Module& module, Scope& scope)
      : program_(program), module_(module), scope_(scope) {}

  // Returns the function that runs the phrases.
  int64_t file(const Nodes& phrases);

 private:
  using Slots = std::vector<int64_t>;

  // A pattern under way: its variables, and the jumps taken if it fails, by the depth they leave.
  struct Attempt {
    Bindings bindings{};
    std::multimap<int64_t, int64_t, std::greater<>> failures{};
  };

  // expressions.cpp
  void expression(const Node& e, bool tail = false);
  int64_t push(const Node& e);
  void operands(NodeSpan arguments);
  void block(int64_t tag, NodeSpan fields);
  void string(const std::string& text);
  void list(const Node& e);
  void record(const Node& e);
  void assign(const Node& e);
  void conditional(const Node& test, const Node& yes, const Node& no, bool tail);
  void while_loop(const Node& e);
  void for_loop(const Node& e);
  void try_with(const Node& e, bool tail);
  void let_rec(const Node& e, bool tail);
  std::vector<std::string> function(const Node& e);
  void closure(Frame& inner);
  Node* resolve(const Node& path);
  bool is_local(const Node& name);
  bool is_qualified_label(NodeSpan names);
  const Label& label(const Node& name);
  Nodes by_position(const Node& record);

  // calls.cpp
  void apply(const Node& callee, NodeSpan arguments, bool tail);
  void apply_name(const Node& name, NodeSpan arguments, bool tail);
  template <class Callee>
  void call(NodeSpan arguments, bool tail, Callee callee);
  template <class Body>
  void wrapper(const Node& name, int64_t arity, Body body);
  void construct(const Node& name, const Constructor& constructor, NodeSpan arguments);
  void build(const Constructor& constructor, NodeSpan components);
  void primitive(const Node& name, const Value& value, NodeSpan arguments, bool tail);
  bool expand(const std::string& name, NodeSpan arguments, bool tail);
  void order(Opcode test, NodeSpan arguments);
  NodeSpan components(const Node& name, const Constructor& constructor, NodeSpan arguments);

  // patterns.cpp
  void cases(const Node& function, const Slots& subjects, bool tail, bool is_handler = false);
  void match(const Node& p, int64_t slot, Attempt& attempt);
  void match_field(const Node& p, int64_t slot, int64_t index, Attempt& attempt);
  void match_constructor(const Node& name, NodeSpan arguments, int64_t slot, Attempt& attempt);
  void match_list(const Node& p, int64_t slot, Attempt& attempt);
  void match_or(const Node& p, int64_t slot, Attempt& attempt);
  void require(Opcode test, int64_t slot, Attempt& attempt);
  void require_tag(int64_t tag, int64_t slot, Attempt& attempt);
  void give_up_unless(Attempt& attempt);
  void land_failures(const Attempt& attempt, int64_t depth);
  void bind(const Node& name, int64_t slot, Bindings& bindings);
  void raise_match_failure(const Place& at);

  int64_t emit(Opcode opcode, int64_t x = 0, int64_t y = 0) { return frame_->emit(opcode, x, y); }
  Node* leaf(Form form, const Place& at, int64_t number) {
    return module_.tree.leaf(form, at, "", number);
  }

  Program& program_;
  Module& module_;
  Scope& scope_;
  Frame* frame_ = nullptr;  // the function being written
};

}  // namespace zinc::seed
