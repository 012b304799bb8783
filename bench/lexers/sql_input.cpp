#include <cctype>

#include "bench/lexers/dice.hpp"
#include "bench/lexers/inputs.hpp"

namespace bench {
namespace {

class SqlWriter {
 public:
  std::string script(std::size_t size) {
    std::string text;
    while (text.size() < size) {
      in_capitals_ = !dice_.one_in(3);
      if (dice_.one_in(4)) text += "-- " + dice_.sentence(3, 12) + '\n';
      if (dice_.one_in(30)) text += "/* " + dice_.sentence(10, 30) + " */\n";
      text += statement() + ";\n\n";
    }
    return text;
  }

 private:
  std::string statement() {
    const std::size_t kind = dice_.below(10);
    return kind < 5 ? query("\n") : kind < 7 ? insertion() : kind < 9 ? change() : definition();
  }

  std::string query(const std::string& margin) {
    const auto column = [&] { return this->column(); };
    const auto result = [&] {
      if (!dice_.one_in(5)) return column();
      return join(
          {words(dice_.pick("count(|sum(|max(|avg(")), column(), words(") as "), dice_.name()});
    };
    std::string text = join({words(dice_.one_in(10) ? "select distinct " : "select "),
                             several(dice_.between(1, 6), ", ", result), margin, words("from "),
                             table(), " ", alias()});
    while (dice_.one_in(3)) {
      text += join({margin, words(dice_.pick("  join |  left join |  inner join ")), table(), " ",
                    alias(), words(" on "), column(), " = ", column()});
    }
    if (!dice_.one_in(5)) text += filter(margin);
    if (dice_.one_in(5)) text += join({margin, words("group by "), column()});
    if (dice_.one_in(3)) {
      text += join({margin, words("order by "), column(), words(dice_.pick("| desc| asc"))});
    }
    if (dice_.one_in(5)) text += join({margin, words("limit "), dice_.digits(3)});
    return text;
  }

  std::string insertion() {
    const std::size_t width = dice_.between(2, 7);
    const auto row = [&] { return '(' + several(width, ", ", [&] { return value(); }) + ')'; };
    return join({words("insert into "), table(), " (",
                 several(width, ", ", [&] { return dice_.name(); }), words(") values\n  "),
                 several(dice_.between(1, 5), ",\n  ", row)});
  }

  std::string change() {
    if (dice_.one_in(4)) return join({words("delete from "), table(), filter(" ")});
    const auto setting = [&] { return join({dice_.name(), " = ", value()}); };
    return join({words("update "), table(), words("\nset "),
                 several(dice_.between(1, 4), ", ", setting), filter("\n")});
  }

  std::string definition() {
    const auto field = [&] {
      return join({dice_.name(),
                   words(dice_.pick(" integer| varchar(255)| text| timestamp| numeric(10, 2)")),
                   words(dice_.pick(" not null|| default 0| unique| primary key"))});
    };
    return join({words("create table "), table(), " (\n    ",
                 several(dice_.between(3, 10), ",\n    ", field), "\n)"});
  }

  std::string filter(const std::string& margin) {
    const auto test = [&] {
      if (dice_.one_in(6)) return join({column(), words(dice_.pick(" is null| is not null"))});
      if (dice_.one_in(15)) return join({column(), words(" in ("), query(margin + "    "), ")"});
      return join({column(), words(dice_.pick(" = | = | > | <> | <= | like ")), value()});
    };
    const std::string link = margin + words(dice_.one_in(5) ? "  or " : "  and ");
    return join({margin, words("where "), several(dice_.between(1, 3), link, test)});
  }

  std::string value() {
    if (dice_.one_in(3)) return dice_.digits(6);
    if (dice_.one_in(2)) return join({"'", dice_.sentence(1, 5), dice_.one_in(20) ? "''s'" : "'"});
    if (dice_.one_in(3)) return join({dice_.digits(4), ".", dice_.digits(2)});
    return dice_.one_in(4) ? ':' + dice_.name() : words(dice_.pick("null|?|true|$1|false|now()"));
  }

  std::string column() {
    if (dice_.one_in(25)) return '"' + dice_.sentence(1, 2) + '"';
    return join({dice_.one_in(2) ? alias() + '.' : "", dice_.name()});
  }
  std::string table() { return dice_.name() + 's'; }
  std::string alias() { return dice_.noun().substr(0, 1); }

  std::string words(std::string text) const {
    for (char& letter : text) letter = in_capitals_ ? std::toupper(letter) : letter;
    return text;
  }

  Dice dice_;
  bool in_capitals_ = true;
};

}  // namespace

std::string sql_script(std::size_t size) { return SqlWriter().script(size); }

}  // namespace bench
