#include "bench/lexers/dice.hpp"
#include "bench/lexers/inputs.hpp"

namespace bench {
namespace {

class PythonWriter {
 public:
  std::string modules(std::size_t size) {
    while (text_.size() < size) {
      for (std::size_t left = dice_.between(2, 6); left > 0; --left) import_line();
      for (std::size_t left = dice_.between(2, 8); left > 0; --left) {
        text_ += '\n';
        dice_.one_in(2) ? function(0) : class_definition();
      }
    }
    return std::move(text_);
  }

 private:
  void line(std::size_t depth, std::initializer_list<std::string_view> parts) {
    text_.append(4 * depth, ' ').append(join(parts)) += '\n';
  }

  void import_line() {
    if (dice_.one_in(2)) return line(0, {"import ", dice_.noun()});
    line(0, {"from ", dice_.noun(), ".", dice_.name(), " import ", class_name()});
  }

  void class_definition() {
    line(0, {"class ", class_name(), "(", class_name(), "):"});
    docstring(1);
    for (std::size_t left = dice_.between(1, 6); left > 0; --left) function(1);
  }

  void function(std::size_t depth) {
    text_ += '\n';
    if (dice_.one_in(8)) line(depth, {"@", dice_.pick("property|classmethod|functools.cache")});
    const auto parameter = [&] { return join({dice_.name(), dice_.pick("||=None|: int|: str")}); };
    line(depth, {"def ", verb(), depth > 0 ? "(self, " : "(",
                 several(dice_.between(1, 3), ", ", parameter), dice_.pick("):|) -> None:")});
    if (dice_.one_in(2)) docstring(depth + 1);
    block(depth + 1, 6);
    if (!dice_.one_in(3)) line(depth + 1, {"return ", expression(2)});
  }

  void docstring(std::size_t depth) {
    if (dice_.one_in(2)) return line(depth, {R"(""")", dice_.sentence(4, 10), R"(.""")"});
    line(depth, {R"(""")", dice_.sentence(4, 10), ".\n"});
    for (std::size_t left = dice_.between(1, 5); left > 0; --left) {
      line(depth, {dice_.sentence(6, 12)});
    }
    line(depth, {R"(""")"});
  }

  void block(std::size_t depth, std::size_t most) {
    for (std::size_t left = dice_.between(1, most); left > 0; --left) statement(depth);
  }

  void statement(std::size_t depth) {
    const auto clause = [&](std::initializer_list<std::string_view> heading) {
      line(depth, heading);
      block(depth + 1, 3);
    };
    if (dice_.one_in(8)) line(depth, {"# ", dice_.sentence(3, 11)});
    switch (dice_.below(depth < 4 ? 20 : 14)) {
      case 0:
        return line(depth, {"raise ", class_name(), "Error(", literal(), ")"});
      case 1:
        return line(depth, {dice_.pick("return |yield |assert "), expression(1)});
      case 2:
      case 3:
      case 4:
      case 5:
        return line(depth, {call(2)});
      case 14:
      case 15:
      case 16:
        clause({"if ", condition(), ":"});
        if (dice_.one_in(5)) clause({"elif ", condition(), ":"});
        if (dice_.one_in(3)) clause({"else:"});
        return;
      case 17:
        return clause({"for ", dice_.noun(), " in ", expression(1), ":"});
      case 18:
        return clause({"with ", call(1), " as ", dice_.noun(), ":"});
      case 19:
        clause({"try:"});
        return clause({"except ", class_name(), "Error:"});
      default:
        return line(depth, {place(), dice_.pick(" = | = | = | += "), expression(2)});
    }
  }

  std::string condition() {
    if (dice_.one_in(6)) return join({condition(), dice_.pick(" and | or "), condition()});
    if (dice_.one_in(3)) return join({place(), dice_.pick(" is None| is not None")});
    if (dice_.one_in(3)) return join({dice_.pick("|not "), expression(1)});
    return join({place(), dice_.pick(" == | in | != | < | >= | not in "), expression(0)});
  }

  std::string expression(std::size_t depth) {
    const auto part = [&] { return expression(depth - 1); };
    switch (dice_.below(depth > 0 ? 12 : 6)) {
      case 0:
        return literal();
      case 1:
        return dice_.one_in(4) ? dice_.digits(4) : dice_.pick("0|None|1|True|False|0.5|0xFF|1e-9");
      case 6:
      case 7:
      case 8:
        return call(depth);
      case 9:
        return join({part(), dice_.pick(" + | - | * | % | / | // | ** | << "), part()});
      case 10:
        return join({place(), "[", part(), "]"});
      case 11:
        return join({"[", several(dice_.below(4), ", ", part), "]"});
      default:
        return place();
    }
  }

  std::string call(std::size_t depth) {
    const auto argument = [&] {
      return join({dice_.one_in(6) ? dice_.noun() + '=' : "", expression(depth - 1)});
    };
    return join({dice_.one_in(3) ? dice_.pick("len|isinstance|str|range|int|print|open|sorted")
                                 : join({place(), ".", verb()}),
                 "(", several(dice_.below(4), ", ", argument), ")"});
  }

  std::string literal() {
    if (dice_.one_in(6)) return join({"f\"", dice_.sentence(1, 6), " {", dice_.name(), "}\\n\""});
    const std::string quote = dice_.pick("'|\"");
    return join({quote, dice_.one_in(3) ? dice_.sentence(2, 8) : dice_.name(), quote});
  }

  std::string place() { return join({dice_.one_in(4) ? "self." : "", dice_.name()}); }

  std::string verb() {
    const std::string first = dice_.pick("get|append|set|add|is|read|update|parse|write|_check");
    return dice_.one_in(2) ? first : first + '_' + dice_.name();
  }

  std::string class_name() {
    return several(dice_.between(1, 2), "", [&] {
      std::string word = dice_.noun();
      word[0] += 'A' - 'a';
      return word;
    });
  }

  Dice dice_;
  std::string text_;
};

}  // namespace

std::string python_modules(std::size_t size) { return PythonWriter().modules(size); }

}  // namespace bench
