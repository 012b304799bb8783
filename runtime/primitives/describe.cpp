// An exception as text. Its symbol's shape (docs/internals/bytecode.md) says how to read the
// components, but is not trusted: a value that does not fit its shape is shown as `_`.
#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "runtime/primitives/data.hpp"
#include "runtime/primitives/runtime.hpp"
#include "runtime/primitives/text.hpp"

namespace zinc {
namespace {

// These bound the text, and the recursion below, whatever the data.
constexpr int kMaxDepth = 12;
constexpr int kMaxValues = 100;
constexpr size_t kMaxStringBytes = 2000;

using Shape = std::string_view;

// Removes the first item from `items`, and returns it.
Shape take_item(Shape& items) {
  size_t end = std::min(items.find_first_not_of("lvor"), items.size());
  for (int open = 0; end < items.size();) {
    const char c = items[end++];
    if (c == '(' || c == '<' || c == '{' || c == '#') ++open;
    if (c == ')' || c == '>' || c == '}' || c == ';') --open;
    if (open <= 0) break;
  }
  const Shape item = items.substr(0, end);
  items.remove_prefix(end);
  return item;
}

// The variant or record that begins in `whole` at the offset written in `digits`, or else `?`.
Shape referred_item(Shape whole, std::string_view digits) {
  size_t offset = whole.size();
  std::from_chars(digits.data(), digits.data() + digits.size(), offset);
  Shape rest = whole.substr(std::min(offset, whole.size()));
  return rest.starts_with('<') || rest.starts_with('{') ? take_item(rest) : "?";
}

// A constructor or a label.
struct Member {
  std::string_view name;
  Shape items;
};

Member take_member(Shape& members) {
  const size_t name_end = std::min(members.find_first_of(":,"), members.size());
  const std::string_view name = members.substr(0, name_end);
  members.remove_prefix(name_end);
  if (members.starts_with(':')) members.remove_prefix(1);
  const Shape start = members;
  while (!members.empty() && members[0] != ',') take_item(members);
  const Shape items = start.substr(0, start.size() - members.size());
  if (!members.empty()) members.remove_prefix(1);
  return {name, items};
}

// `Failure` for std/exc.Failure, `sys.Break` for std/sys.Break, `main.Oops` for main.Oops/2.
std::string_view exception_name(std::string_view key) {
  for (const std::string_view open :
       {"std/builtin.", "std/exc.", "std/int.", "std/io.", "std/stream.", "std/"}) {
    if (key.starts_with(open)) {
      key.remove_prefix(open.size());
      break;
    }
  }
  // A folder before the module's name only tells it from others of that name.
  if (key.find('/') < key.find('.') && key.find('.') != std::string_view::npos) {
    key.remove_prefix(key.find('/') + 1);
  }
  return key.substr(0, key.find('/'));
}

// NOLINTBEGIN(misc-no-recursion): the depth is at most kMaxDepth
class Describer {
 public:
  explicit Describer(const Statics& statics) : statics_(statics) {}

  std::string describe(Value exception) {
    show(exception, "x", false);
    return std::move(text_);
  }

 private:
  // `alone` marks the sole argument of a constructor, where another one needs parentheses.
  void show(Value value, Shape shape, bool alone) {
    if (depth_ == kMaxDepth || values_ >= kMaxValues) {
      text_ += "...";
      return;
    }
    ++values_;
    ++depth_;
    if (!show_as(value, shape, alone)) text_ += '_';
    --depth_;
  }

  bool show_as(Value value, Shape shape, bool alone) {
    if (value.is_float()) return put(string_of_float(value.as_float()));
    if (value.has_tag(kStringTag)) return show_string(value.text());
    if (value.has_tag(kBigIntTag) || value.has_tag(kRatioTag)) return false;
    if (!value.is_int() && !has_components(value)) return put("<fun>");
    if (shape.empty()) return value.is_int() && put(std::to_string(value.as_int()));
    const Shape element = shape.substr(1);
    const Shape enclosed = element.substr(0, element.size() - 1);
    switch (shape[0]) {
      case 'i':
        return value.is_int() && put(std::to_string(value.as_int()));
      case 'c':
        return value.is_int() && show_char(static_cast<char>(value.as_int()));
      case 'b':
        return show_variant(value, "false,true", alone);
      case 'u':
        return put("()");
      case 'x':
        return show_exception(value, alone);
      case 'l':
        return show_list(value, element);
      case 'v':
        return value.is_block() && show_vector(value, element);
      case 'o':
        return value.is_int() ? put("None") : show_applied("Some", value.fields(), element, alone);
      case 'r':
        return value.is_block() && show_applied("ref", value.fields(), element, alone);
      case '(':
        return value.is_block() && show_tuple(value.fields(), enclosed);
      case '<':
        return show_variant(value, enclosed, alone);
      case '{':
        return value.is_block() && show_record(value, enclosed);
      case '#':
        return show_as(value, referred_item(whole_, enclosed), alone);
      default:
        return false;
    }
  }

  bool put(std::string_view piece) {
    text_ += piece;
    return true;
  }

  // Writes what precedes item `index` of a sequence; false if the rest must be left out.
  bool separate(size_t index, std::string_view separator) {
    if (index > 0) text_ += separator;
    if (values_ >= kMaxValues || depth_ == kMaxDepth) return !put("...");
    return true;
  }

  bool show_char(char c) {
    text_ += '\'';
    text_ += escape({&c, 1}, '\'');
    return put("'");
  }

  bool show_string(std::string_view string) {
    text_ += '"';
    text_ += escape(string.substr(0, kMaxStringBytes), '"');
    return put(string.size() > kMaxStringBytes ? "\"..." : "\"");
  }

  bool show_list(Value list, Shape element) {
    text_ += '[';
    for (size_t i = 0; has_components(list) && list.size() == 2 && separate(i, "; "); ++i) {
      show(list.field(0), element, false);
      list = list.field(1);
    }
    return put("]");
  }

  bool show_vector(Value vector, Shape element) {
    text_ += "[|";
    for (size_t i = 0; i < vector.size() && separate(i, "; "); ++i) {
      show(vector.field(i), element, false);
    }
    return put("|]");
  }

  bool show_tuple(std::span<const Value> components, Shape items) {
    text_ += '(';
    for (size_t i = 0; i < components.size() && separate(i, ", "); ++i) {
      show(components[i], take_item(items), false);
    }
    return put(")");
  }

  bool show_record(Value record, Shape members) {
    // A record with inclusion ends with its table, which is not shown.
    const bool has_table = members.starts_with('|') && record.size() > 0;
    if (has_table) members.remove_prefix(1);
    const size_t count = record.size() - (has_table ? 1 : 0);
    if (has_table && count == 0) return put("{| |}");
    text_ += has_table ? "{| " : "{";
    for (size_t i = 0; i < count && separate(i, "; "); ++i) {
      const Member label = take_member(members);
      text_ += label.name;
      text_ += " = ";
      show(record.field(i), label.items, false);
    }
    return put(has_table ? " |}" : "}");
  }

  bool show_applied(std::string_view name, std::span<const Value> components, Shape items,
                    bool alone) {
    if (components.empty()) return put(name);
    if (alone) text_ += '(';
    text_ += name;
    text_ += ' ';
    if (components.size() == 1) {
      show(components[0], items, true);
    } else {
      show_tuple(components, items);
    }
    return put(alone ? ")" : "");
  }

  bool show_variant(Value value, Shape members, bool alone) {
    const int64_t position = value.is_int() ? value.as_int() : value.tag();
    for (int64_t i = 0; !members.empty(); ++i) {
      const Member constructor = take_member(members);
      if (i != position) continue;
      return value.is_int()
                 ? put(constructor.name)
                 : show_applied(constructor.name, value.fields(), constructor.items, alone);
    }
    return false;
  }

  bool show_exception(Value value, bool alone) {
    if (!value.is_block() || value.size() == 0 || !value.field(0).has_tag(kSymbolTag)) return false;
    const Value symbol = value.field(0);
    const Shape outer = std::exchange(whole_, statics_.shape(symbol));
    show_applied(exception_name(symbol.text()), value.fields().subspan(1), whole_, alone);
    whole_ = outer;
    return true;
  }

  const Statics& statics_;
  Shape whole_;  // of the innermost exception being shown
  std::string text_;
  int depth_ = 0;
  int values_ = 0;
};
// NOLINTEND(misc-no-recursion)

}  // namespace

std::string describe_exception(const Statics& statics, Value exception) {
  return Describer(statics).describe(exception);
}

}  // namespace zinc
