// A recursive-descent parser, with precedence climbing for operators.
#include <algorithm>

#include "seed/lexer.hpp"
#include "seed/syntax.hpp"

namespace zinc::seed {
namespace {

// How tightly an operator binds, loosest first.
enum class Level : uint8_t {
  None,
  Alias,        // in patterns
  Alternative,  // in patterns
  Assignment,
  Comma,
  Or,
  And,
  Comparison,
  Append,
  Cons,
  Sum,
  Product,
  Power,
  Operand,
};

bool is_prefix(const Token& token) {
  return token.kind == Token::Kind::Symbol && token.text != "!=" &&
         (token.text[0] == '!' || token.text[0] == '?');
}

Level infix_level(const Token& token) {
  const std::string& op = token.text;
  if (token.kind != Token::Kind::Symbol || one_of(op, " | |] -> <- ")) return Level::None;
  const std::string first = op.substr(0, 1);
  if (op == ":=") return Level::Assignment;
  if (op == ",") return Level::Comma;
  if (op == "::") return Level::Cons;
  if (one_of(op, " or || ")) return Level::Or;
  if (one_of(op, " & && ")) return Level::And;
  if (op.starts_with("**") || one_of(op, " lsl lsr asr ")) return Level::Power;
  if (one_of(first, " * / % ") || one_of(op, " mod quo land ")) return Level::Product;
  if (one_of(first, " + - ") || one_of(op, " lor lxor ")) return Level::Sum;
  if (one_of(first, " @ ^ ")) return Level::Append;
  return one_of(first, " = < > $ ~ & | ") || op == "!=" ? Level::Comparison : Level::None;
}

// The loosest operators that may appear bare on the right of one of this level.
Level right_of(Level level) {
  const bool groups_right = level == Level::Assignment || level == Level::Append ||
                            level == Level::Cons || level == Level::Power;
  return groups_right ? level : static_cast<Level>(static_cast<int>(level) + 1);
}

class Parser {
 public:
  Parser(Source& source, Tree& tree) : tokens_(tokenize(source)), tree_(tree) {}

  Nodes file() {
    while (peek().kind != Kind::End) {
      phrase();
      expect(";;");
    }
    return std::move(phrases_);
  }

 private:
  using Kind = Token::Kind;

  // ---- Tokens and nodes

  [[nodiscard]] const Token& peek(size_t ahead = 0) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
  }
  const Token& take() { return tokens_[next_++]; }

  [[nodiscard]] bool sees(std::string_view symbol, size_t ahead = 0) const {
    return peek(ahead).kind == Kind::Symbol && peek(ahead).text == symbol;
  }
  [[nodiscard]] bool sees_any(std::string_view symbols) const {
    return peek().kind == Kind::Symbol && one_of(peek().text, symbols);
  }
  [[nodiscard]] bool sees_atom() const {
    return peek().kind != Kind::Symbol && peek().kind != Kind::End;
  }

  bool accept(std::string_view symbol) {
    const bool found = sees(symbol);
    if (found) ++next_;
    return found;
  }

  void expect(std::string_view symbol) {
    if (!accept(symbol)) expected("`" + std::string(symbol) + "`");
  }

  const Token& expect(Kind kind, std::string_view what) {
    if (peek().kind != kind) expected(what);
    return take();
  }

  [[noreturn]] void expected(std::string_view what) const {
    const Token& found = peek();
    if (sees("where")) fail(found.at, "`where` is outside the seed's subset");
    const std::string message = "expected " + std::string(what) + ", found ";
    if (found.kind == Kind::End) fail(found.at, message + "the end of the file");
    if (found.kind != Kind::Symbol && found.kind != Kind::Name)
      fail(found.at, message + "a literal");
    fail(found.at, message + "%", found.text);
  }

  // From `start` to the end of the last token taken.
  [[nodiscard]] Place since(const Place& start) const {
    return {start.source, start.start, tokens_[next_ - 1].at.stop};
  }
  Node* make(Form form, const Place& start, Nodes parts = {}) {
    return tree_.make(form, since(start), std::move(parts));
  }
  Node* named(const Place& at, std::string_view text) {
    return tree_.leaf(Form::Name, at, std::string(text));
  }
  Node* unit(const Place& at) { return tree_.leaf(Form::Integer, at, ""); }

  // Items up to the `closing` bracket, with a `;` between them and perhaps after the last.
  template <class Item>
  Node* items(Form form, std::string_view closing, Item item) {
    const Place start = take().at;
    Nodes parts;
    while (!sees(closing)) {
      item(parts);
      if (!accept(";")) break;
    }
    expect(closing);
    return make(form, start, std::move(parts));
  }

  // `first`, then another item after each `separator`.
  template <class Item>
  Node* joined(Form form, Node* first, std::string_view separator, Item item) {
    Nodes parts{first};
    while (accept(separator)) parts.push_back(item());
    return make(form, first->at, std::move(parts));
  }

  Node* name() {
    if (!accept("prefix")) {
      const Token& word = expect(Kind::Name, "a name");
      return named(word.at, word.text);
    }
    const bool is_operator = infix_level(peek()) != Level::None || is_prefix(peek()) || sees("not");
    if (!is_operator || sees(",")) expected("an operator");
    const Token& op = take();
    return named(op.at, op.text);
  }

  // Outside expressions, a dot can only follow the name of a module.
  Node* qualified_name() {
    Node* first = name();
    if (!accept(".")) return first;
    first->module = std::exchange(first->text, name()->text);
    return first;
  }

  Node* literal() {
    const Token& token = take();
    const Form form = token.kind == Kind::String ? Form::String : Form::Integer;
    return tree_.leaf(form, token.at, token.text, token.number);
  }

  // `::` cannot be redefined.
  Node* infix_name() {
    const Token& op = take();
    Node* result = named(op.at, op.text);
    if (op.text == "::") result->module = "builtin";
    return result;
  }

  // ---- Types, which are read and dropped

  // Returns the number of components that the type gives to a constructor.
  int64_t type() {
    const Nesting nesting(peek().at);
    int64_t components = 0;
    do {
      if (sees_any(" mutable { ")) {
        fail(peek().at, "labelled or mutable components are outside the seed's subset");
      }
      applied_type();
      ++components;
    } while (accept("*"));
    if (!accept("->")) return components;
    type();
    return 1;
  }

  void applied_type() {
    if (accept("(")) {
      do type();
      while (accept(","));
      expect(")");
    } else if (accept("'")) {
      expect(Kind::Name, "a type variable");
    } else if (peek().kind != Kind::Name) {
      expected("a type");
    }
    while (peek().kind == Kind::Name) {
      const Node* used = qualified_name();
      if (used->module.empty()) continue;
      phrases_.push_back(tree_.leaf(Form::Mention, used->at, used->module));
    }
  }

  // ---- Patterns

  Node* pattern(Level loosest = Level::Alias) {
    const Nesting nesting(peek().at);
    const bool bare = peek().kind == Kind::Name || sees("prefix");
    Node* left = simple_pattern();
    if (bare && sees_pattern()) left = make(Form::Apply, left->at, {left, simple_pattern()});
    while (true) {
      if (sees("::")) {
        Node* cons = infix_name();
        Node* pair = make(Form::Tuple, left->at, {left, pattern(Level::Cons)});
        left = make(Form::Apply, left->at, {cons, pair});
      } else if (loosest <= Level::Comma && sees(",")) {
        left = joined(Form::Tuple, left, ",", [&] { return pattern(Level::Cons); });
      } else if (loosest <= Level::Alternative && sees("|")) {
        left = joined(Form::Or, left, "|", [&] { return pattern(Level::Comma); });
      } else if (loosest <= Level::Alias && accept("as")) {
        left = make(Form::Alias, left->at, {left, name()});
      } else {
        return left;
      }
    }
  }

  [[nodiscard]] bool sees_pattern() const { return sees_atom() || sees_any(" _ - ( [ { prefix "); }

  Node* simple_pattern() {
    const Place start = peek().at;
    if (peek().kind == Kind::Name || sees("prefix")) return qualified_name();
    if (peek().kind == Kind::Character && sees("..", 1)) {
      Node* low = literal();
      take();
      if (peek().kind != Kind::Character) expected("a character");
      return make(Form::Range, start, {low, literal()});
    }
    if (sees_atom()) return literal();
    if (accept("_")) return make(Form::Any, start);
    if (accept("-")) {
      return tree_.leaf(Form::Integer, start, "",
                        wrap(-expect(Kind::Integer, "an integer").number));
    }
    if (sees("[")) return items(Form::List, "]", [&](Nodes& list) { list.push_back(pattern()); });
    if (sees("{")) {
      return items(Form::Record, "}", [&](Nodes& fields) {
        if (sees("}", 1) && accept("_")) return;
        fields.push_back(qualified_name());
        expect("=");
        fields.push_back(pattern());
      });
    }
    if (!accept("(")) expected("a pattern");
    Node* inside = sees(")") ? make(Form::Any, start) : pattern();
    if (accept(":")) type();
    expect(")");
    return inside;
  }

  // ---- Expressions

  [[nodiscard]] bool sees_simple() const {
    return sees_atom() || is_prefix(peek()) || sees_any(" ( [ [| { begin prefix ");
  }
  [[nodiscard]] bool sees_expression() const {
    return sees_simple() || sees_any(" - -. not if let fun function match try while for ");
  }

  Node* sequence() {
    Nodes steps{expression()};
    while (accept(";") && sees_expression()) steps.push_back(expression());
    return steps.size() == 1 ? steps[0] : make(Form::Sequence, steps[0]->at, steps);
  }

  Node* sequence_until(std::string_view closing) {
    Node* inside = sequence();
    expect(closing);
    return inside;
  }

  Node* expression(Level loosest = Level::Assignment) {
    const Nesting nesting(peek().at);
    Node* left = operand();
    for (Level level = infix_level(peek()); level >= loosest; level = infix_level(peek())) {
      if (level == Level::Comma) {
        left = joined(Form::Tuple, left, ",", [&] { return expression(Level::Or); });
        continue;
      }
      Nodes parts{infix_name(), left, expression(right_of(level))};
      if (level == Level::Cons) parts = {parts[0], make(Form::Tuple, left->at, {left, parts[2]})};
      left = make(Form::Apply, left->at, std::move(parts));
    }
    return left;
  }

  Node* operand() {
    if (sees_simple()) return application();
    if (!sees_expression()) expected("an expression");
    const Token& keyword = take();
    const Place& start = keyword.at;
    if (keyword.text == "let") return let(start, false);
    if (keyword.text == "if") return conditional(start);
    if (keyword.text == "fun") return fun(start);
    if (keyword.text == "function") return cases(start);
    if (keyword.text == "for") return for_loop(start);
    if (keyword.text == "while")
      return make(Form::While, start, {sequence_until("do"), loop_body()});
    if (keyword.text == "try")
      return make(Form::Try, start, {sequence_until("with"), cases(start)});
    if (keyword.text != "match") return unary(keyword);
    Node* subject = sequence_until("with");
    return make(Form::Apply, start, {cases(start), subject});
  }

  Node* unary(const Token& op) {
    if (op.text == "-.") fail(op.at, "floats are outside the seed's subset");
    const bool is_not = op.text == "not";
    Node* argument = expression(is_not ? Level::Comparison : Level::Operand);
    if (!is_not && argument->form == Form::Integer) {
      return tree_.leaf(Form::Integer, op.at, "", wrap(-argument->number));
    }
    return make(Form::Apply, op.at, {named(op.at, is_not ? "not" : "minus"), argument});
  }

  Node* conditional(const Place& start) {
    return make(
        Form::If, start,
        {sequence_until("then"), expression(), accept("else") ? expression() : unit(start)});
  }

  Node* for_loop(const Place& start) {
    Node* index = name();
    expect("=");
    Node* first = sequence();
    const bool down = accept("downto");
    if (!down) expect("to");
    Node* loop = make(Form::For, start, {index, first, sequence_until("do"), loop_body()});
    loop->number = down ? -1 : 1;
    return loop;
  }

  Node* loop_body() { return sees("done") ? unit(take().at) : sequence_until("done"); }

  Node* parameters() {
    Nodes patterns{simple_pattern()};
    while (sees_pattern()) patterns.push_back(simple_pattern());
    return make(Form::Tuple, patterns[0]->at, patterns);
  }

  Node* finish_case(Node* patterns) {
    Node* guard = accept("when") ? sequence() : nullptr;
    expect("->");
    Node* result = make(Form::Case, patterns->at, {patterns, sequence()});
    if (guard != nullptr) result->parts.push_back(guard);
    return result;
  }

  Node* cases(const Place& start) {
    Nodes all;
    accept("|");
    do {
      Node* only = pattern();
      all.push_back(finish_case(make(Form::Tuple, only->at, {only})));
    } while (accept("|"));
    return make(Form::Function, start, std::move(all));
  }

  Node* fun(const Place& start) {
    accept("|");
    Node* only = finish_case(parameters());
    if (sees("|")) {
      fail(peek().at, "this case belongs to a `fun`, which has only one in the seed's subset");
    }
    return make(Form::Function, start, {only});
  }

  Node* function_of(const Place& start, Node* patterns, Node* body) {
    return make(Form::Function, start, {make(Form::Case, start, {patterns, body})});
  }

  void binding(Nodes& patterns, Nodes& values) {
    const size_t first = next_;
    Node* bound = peek().kind == Kind::Name || sees("prefix") ? name() : nullptr;
    Node* arguments = nullptr;
    if (bound != nullptr && sees_pattern()) {
      arguments = parameters();
    } else {
      next_ = first;
      bound = pattern();
    }
    expect("=");
    Node* value = sequence();
    if (arguments != nullptr) value = function_of(bound->at, arguments, value);
    if (value->form == Form::Function) value->text = bound->text;
    patterns.push_back(bound);
    values.push_back(value);
  }

  Node* let(const Place& start, bool may_be_phrase) {
    const bool recursive = accept("rec");
    Nodes patterns;
    Nodes values;
    do binding(patterns, values);
    while (accept("and"));
    const bool is_phrase = may_be_phrase && !sees("in");
    if (!is_phrase) expect("in");
    Node* body = is_phrase ? make(Form::Export, start) : sequence();
    Node* bound = make(Form::Tuple, start, std::move(patterns));
    if (recursive)
      return make(Form::LetRec, start, {bound, make(Form::Tuple, start, values), body});
    values.insert(values.begin(), function_of(start, bound, body));
    values[0]->at = bound->parts[0]->at;  // for Match_failure
    return make(Form::Apply, start, std::move(values));
  }

  Node* application() {
    Node* head = simple();
    if (sees("<-")) return assignment(head);
    Nodes parts{head};
    while (sees_simple()) parts.push_back(simple());
    return parts.size() == 1 ? head : make(Form::Apply, head->at, std::move(parts));
  }

  Node* assignment(Node* target) {
    const Place arrow = take().at;
    if (target->form == Form::Path) return make(Form::Assign, target->at, {target, expression()});
    if (target->form != Form::Index) {
      fail(arrow, "in the seed's subset, the left of `<-` is `e.l`, `e.(i)` or `e.[i]`");
    }
    Node* store = named(arrow, (*target)[0].text == "vect_item" ? "vect_assign" : "set_nth_char");
    return make(Form::Apply, target->at, {store, target->parts[1], target->parts[2], expression()});
  }

  Node* simple() {
    Node* left = atom();
    while (sees_any(" . .( .[ ")) {
      if (sees(".")) {
        left = joined(Form::Path, left, ".", [&] { return name(); });
        continue;
      }
      const bool vector = sees(".(");
      Node* fetch = named(take().at, vector ? "vect_item" : "nth_char");
      left = make(Form::Index, left->at, {fetch, left, sequence_until(vector ? ")" : "]")});
    }
    return left;
  }

  Node* atom() {
    const Place start = peek().at;
    if (peek().kind == Kind::Name || sees("prefix")) return name();
    if (sees_atom()) return literal();
    if (is_prefix(peek())) {
      const Nesting nesting(start);
      return make(Form::Prefix, start, {infix_name(), atom()});
    }
    const auto element = [&](Nodes& list) { list.push_back(expression()); };
    if (sees("[")) return items(Form::List, "]", element);
    if (sees("[|")) return items(Form::Vector, "|]", element);
    if (sees("{")) {
      if (sees("}", 1)) fail(start, "a record needs a field");
      return items(Form::Record, "}", [&](Nodes& fields) {
        fields.push_back(qualified_name());
        expect("=");
        fields.push_back(expression());
      });
    }
    if (!sees_any(" ( begin ")) expected("an expression");
    const std::string_view closing = take().text == "(" ? ")" : "end";
    Node* inside = sees(closing) ? unit(start) : sequence();
    if (closing == ")" && accept(":")) type();
    expect(closing);
    return inside;
  }

  // ---- Phrases

  void phrase() {
    const Place start = peek().at;
    if (accept("#")) {
      if (peek().text != "open") fail(start, "the only directive in the seed's subset is `#open`");
      take();
      const Token& module = expect(Kind::String, "the name of a module, as a string");
      phrases_.push_back(tree_.leaf(Form::Open, module.at, module.text));
    } else if (accept("type")) {
      do type_declaration();
      while (accept("and"));
    } else if (accept("exception")) {
      phrases_.push_back(
          joined(Form::Exceptions, constructor(), "and", [&] { return constructor(); }));
    } else if (accept("value")) {
      do value_declaration();
      while (accept("and"));
    } else if (sees_open_sum()) {
      fail(start, "open sums are outside the seed's subset");
    } else {
      phrases_.push_back(accept("let") ? let(start, true) : sequence());
    }
  }

  // Neither word is reserved, but no expression is followed by `type` or a bare `with`.
  [[nodiscard]] bool sees_open_sum() const {
    if (peek().text == "extensible") return sees("type", 1);
    if (peek().text != "extend") return false;
    size_t ahead = 1;
    while (peek(ahead).kind == Kind::Name || sees("'", ahead) || sees(".", ahead)) ++ahead;
    return sees("with", ahead);
  }

  void type_declaration() {
    const bool several = accept("(");
    if (several || sees("'")) {
      do {
        expect("'");
        expect(Kind::Name, "a type variable");
      } while (several && accept(","));
    }
    if (several) expect(")");
    expect(Kind::Name, "the name of a type");
    if (accept("==")) {
      type();
    } else if (!accept("=")) {
      return;
    } else if (sees("{")) {
      phrases_.push_back(items(Form::Labels, "}", [&](Nodes& all) { all.push_back(label()); }));
    } else {
      accept("|");
      phrases_.push_back(joined(Form::Variant, constructor(), "|", [&] { return constructor(); }));
    }
  }

  Node* label() {
    const bool is_mutable = accept("mutable");
    Node* result = name();
    result->number = is_mutable ? 1 : 0;
    expect(":");
    type();
    return result;
  }

  Node* constructor() {
    Node* result = name();
    if (!accept("of")) return result;
    const bool is_mutable = accept("mutable");
    const int64_t components = type();
    result->number = is_mutable ? 1 : components;
    return result;
  }

  void value_declaration() {
    Node* value = name();
    value->form = Form::Value;
    expect(":");
    type();
    if (accept("=")) {
      value->number = expect(Kind::Integer, "the arity of a primitive").number;
      if (peek().kind != Kind::String) expected("the name of a primitive");
      value->parts = {literal()};
    }
    phrases_.push_back(value);
  }

  std::vector<Token> tokens_;
  Tree& tree_;
  size_t next_ = 0;
  Nodes phrases_;
};

}  // namespace

Nodes parse(Source& source, Tree& tree) { return Parser(source, tree).file(); }

}  // namespace zinc::seed
