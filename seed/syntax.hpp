// The syntax tree: one type of node for expressions, patterns and phrases.
//
// The parser knows no scopes, so it leaves open whether a Name is a constructor, and what the dots
// of a Path mean. Types are dropped. Operators are applications of their names; `match` and `let`
// are applications of a Function written in place.
#pragma once

#include <deque>
#include <span>
#include <utility>

#include "seed/source.hpp"

namespace zinc::seed {

// A comment lists the node's parts, in order.
enum class Form : uint8_t {
  // Expressions and patterns.
  Name,     // `text`, perhaps in a `module`
  Integer,  // `number`; also a character, and `()`
  String,   // `text`
  Tuple,    // the components
  List,     // the elements
  Record,   // a label and its value, a label and its value...
  Apply,    // the function or constructor, then the arguments

  // Expressions.
  Vector,    // the elements
  Prefix,    // as Apply, for `!e`
  Index,     // as Apply, for `e.(i)` and `e.[i]`
  Path,      // an expression, then the Name after each dot
  Field,     // the record, the label; what a Path is resolved to
  Assign,    // a Path, the value
  Function,  // the Cases; `text` is its name, if it has one
  Case,      // a Tuple of one pattern for each argument, the body, perhaps a guard
  LetRec,    // a Tuple of Names, a Tuple of Functions, the body
  Try,       // the body, a Function
  If,        // the test, both branches
  Sequence,  // the steps
  While,     // the test, the body
  For,       // a Name, both bounds, the body; `number` is the step
  Export,    // the body of a `let` that is a phrase: it makes the variables global
  Slot,      // slot `number` of the frame; made by the generator

  // Patterns.
  Any,
  Range,  // both bounds
  Or,     // the alternatives
  Alias,  // the pattern, a Name

  // Declarations. Any other phrase is an expression.
  Open,        // of the module `text`
  Mention,     // of the module `text`, in a type
  Variant,     // a Name for each constructor, whose `number` counts its components
  Exceptions,  // the same
  Labels,      // a Name for each label, whose `number` is 1 if it is mutable
  Value,       // `text`; for a primitive, `number` is its arity and a String its name
};

struct Node;
using Nodes = std::vector<Node*>;
using NodeSpan = std::span<Node* const>;

struct Node {
  Form form;
  Place at;
  Nodes parts{};
  std::string text{};
  std::string module{};
  int64_t number = 0;

  const Node& operator[](size_t index) const { return *parts[index]; }
  [[nodiscard]] NodeSpan rest() const { return NodeSpan(parts).subspan(1); }
  [[nodiscard]] std::string spelling() const { return module.empty() ? text : module + "." + text; }
};

// Owns the nodes of one file, so that freeing them needs no recursion.
class Tree {
 public:
  Node* make(Form form, const Place& at, Nodes parts = {}) {
    return &nodes_.emplace_back(Node{form, at, std::move(parts)});
  }
  Node* leaf(Form form, const Place& at, std::string text, int64_t number = 0) {
    return &nodes_.emplace_back(Node{form, at, {}, std::move(text), {}, number});
  }

 private:
  std::deque<Node> nodes_;
};

// The phrases of a file.
Nodes parse(Source& source, Tree& tree);

}  // namespace zinc::seed
