(* A lexer with every option against a model that keeps each input as one string. Sources, their
   pieces, pushed text, includes, [unread] and saved positions are all drawn from a seed. *)
{
#include <random>

namespace model {

struct Dice {
  std::minstd_rand engine;
  std::size_t below(std::size_t bound) { return engine() % bound; }

  // Now and then a word is longer than the lexer's buffer.
  std::string text(std::size_t most, std::string_view bytes) {
    std::string made;
    for (std::size_t count = below(most + 1); count > 0; --count) {
      made.append(below(4000) == 0 ? 70'000 : below(40) == 0 ? 90 : 0, 'a');
      made += bytes[below(bytes.size())];
    }
    return made;
  }
  std::string input() { return text(60, "aab--->>11..  \n\n<>##$$@"); }
  std::string pushed() { return text(5, "ab->1. \n<#"); }
  std::string include() { return text(12, "ab->1. \n<>#$"); }
};

// Gives the text in pieces of any size, and throws between some of them.
inline auto halting(std::string text, Dice& dice) {
  return [text, &dice, done = std::size_t{0}](char* buffer, std::size_t room) mutable {
    if (dice.below(4) == 0) throw std::domain_error("later");
    const std::size_t most = 1 + dice.below(text.size() > 5000 ? 5000 : 6);
    const std::size_t count = text.copy(buffer, std::min(room, most), done);
    done += count;
    return count;
  };
}

}  // namespace model
}

struct model::Lexer : pieces, inputs, lines {
  Dice script, timing;  // the first is drawn from just as the model's is
  std::string log;      // a letter for each action that does not return

  void open(const std::string& text, bool in_memory) {
    if (in_memory) push_input(std::string(text)); else push_input(halting(text, timing));
  }
}

rule token -> std::string = parse
  | ['a' 'b']+ as word                  { return "word " + std::string(word); }
  | (['a' 'b']+ as word) '-'+ '>'       { return "arrow " + std::string(word); }
  | ('1'+ as whole) ('.' ('1'+ as part))?
      { return "number " + std::string(whole) + "," + std::string(part.value_or("")); }
  | ^ '#'                               { return "directive"; }
  | '.'+ / '-'* '1'                     { return "dots"; }
  | [' ' '\n']+                         { log += 's'; }
  | '<'                                 { log += 't'; goto tag(""); }
  | '$'                                 { log += 'p'; push_text(script.pushed()); }
  | '@'                                 { log += 'i'; const bool kept = script.below(2) == 0;
                                          open(script.include(), kept); }
  | _                                   { return "other"; }
  | eof                                 { if (!pop_input()) return "end"; log += 'e'; }

and tag(std::string text) -> std::string = parse
  | '>' | eof                           { return "tag " + text; }
  | ['a' 'b']+ | _                      { log += 'c'; text += lexeme(); }

{
namespace model {

struct Input {
  std::string bytes, kinds = std::string(bytes.size(), 'r');  // real or pushed
  bool in_memory = true;
  std::size_t start = 0, cursor = 0;

  char at(std::size_t index) const { return index < bytes.size() ? bytes[index] : '\0'; }
  std::size_t past(std::size_t index, const char* set) const {
    return std::min(bytes.size(), bytes.find_first_not_of(set, index));
  }
  std::string between(std::size_t from, std::size_t to) const {
    return bytes.substr(from, to - from);
  }
  void push(const std::string& text) {
    bytes.insert(cursor, text);
    kinds.insert(cursor, text.size(), 'p');
  }

  // The offset, the line and the column.
  std::array<std::size_t, 3> place(std::size_t index) const {
    std::size_t offset = 0, line = 1, column = 1;
    const char *byte = bytes.data(), *kind = kinds.data();
    for (; index > 0; --index, ++byte) {
      if (*kind++ == 'p') continue;
      ++offset;
      line += *byte == '\n';
      column = *byte == '\n' ? 1 : column + 1;
    }
    return {offset, line, column};
  }
};

struct Model {
  std::vector<Input> stack;
  Dice script;
  std::string log;

  std::string tag(Input& in) {
    for (std::string text;; log += 'c', text += in.between(in.start, in.cursor)) {
      in.start = in.cursor;
      if (in.at(in.start) == '\0') return "tag " + text;
      in.cursor = std::max(in.start + 1, in.past(in.start, "ab"));
      if (in.at(in.start) == '>') return "tag " + text;
    }
  }

  std::string token() {
    for (;;) {
      Input& in = stack.back();
      const std::size_t start = in.start = in.cursor;
      const char first = in.at(start);
      in.cursor += first != '\0';
      if (first == 'a' || first == 'b') {
        const std::string word = in.between(start, in.cursor = in.past(start, "ab"));
        const std::size_t tip = in.past(in.cursor, "-");
        if (tip == in.cursor || in.at(tip) != '>') return "word " + word;
        in.cursor = tip + 1;
        return "arrow " + word;
      } else if (first == '1') {
        const std::size_t dot = in.cursor = in.past(start, "1");
        const bool has_part = in.at(dot) == '.' && in.at(dot + 1) == '1';
        if (has_part) in.cursor = in.past(dot + 1, "1");
        return "number " + in.between(start, dot) + "," + in.between(dot + has_part, in.cursor);
      } else if (first == '#' && (start == 0 || in.at(start - 1) == '\n')) {
        return "directive";
      } else if (first == '.' && in.at(in.past(in.past(start, "."), "-")) == '1') {
        in.cursor = in.past(start, ".");
        return "dots";
      } else if (first == ' ' || first == '\n') {
        log += 's';
        in.cursor = in.past(start, " \n");
      } else if (first == '<') {
        log += 't';
        return tag(in);
      } else if (first == '$') {
        log += 'p';
        in.push(script.pushed());
      } else if (first == '@') {
        log += 'i';
        const bool kept = script.below(2) == 0;
        stack.push_back({script.include()});
        stack.back().in_memory = kept;
      } else if (first != '\0') {
        return "other";
      } else if (stack.size() == 1) {
        return "end";
      } else {
        log += 'e';
        stack.pop_back();
      }
    }
  }
};

inline void compare(const Lexer& lexer, const Model& model, Dice& dice) {
  const Input& in = model.stack.back();
  CHECK(lexer.log == model.log && lexer.input_depth() == model.stack.size() - 1);
  CHECK(lexer.lexeme() == in.between(in.start, in.cursor));
  if (dice.below(3) == 0) return;  // lines must be right whether or not they were asked for before
  CHECK(std::array{lexer.lexeme_start(), lexer.line(), lexer.column()} == in.place(in.start));
  CHECK(std::array{lexer.lexeme_end(), lexer.end_line(), lexer.end_column()} ==
        in.place(in.cursor));
}

// Feeds the lexer, or asks it again, until it answers.
inline std::string answer(Lexer& lexer, std::string_view& unfed) {
  for (;;) {
    try {
      if (const auto token = lexer.token()) return *token;
      const auto piece = unfed.substr(0, lexer.timing.below(unfed.size() > 5000 ? 5000 : 6));
      if (unfed.empty()) lexer.feed_end(); else lexer.feed(piece);
      unfed.remove_prefix(piece.size());
    } catch (const std::domain_error&) {
    }
  }
}

inline void try_seed(unsigned seed) {
  Dice dice{std::minstd_rand(std::mt19937(seed)())};
  const std::string text = dice.input();
  const std::vector<char> bytes(text.begin(), text.end());  // with no terminator to stray into
  std::string_view unfed(bytes.data(), bytes.size());
  Lexer lexer;
  Model model{{{text}}, lexer.script = dice, ""};
  lexer.timing.engine.seed(seed);
  model.stack[0].in_memory = seed % 3 == 0;
  if (seed % 3 == 0) lexer.set_input(unfed);
  if (seed % 3 == 1) lexer.set_input(halting(text, lexer.timing));

  std::optional<std::pair<Lexer::Position, Input>> saved;  // in the first input
  for (int step = 0; step < 300; ++step) {
    const std::string token = answer(lexer, unfed);
    CHECK(token == model.token());
    if (token == "end" && dice.below(2) == 0) break;
    do {
      compare(lexer, model, dice);
      Input& in = model.stack.back();
      const std::size_t choice = dice.below(12);
      if (choice < 2) {
        const std::string more = dice.pushed();
        lexer.push_text(more);
        in.push(more);
      } else if (choice < 4) {
        const std::size_t count = dice.below(in.cursor - in.start + 1);
        lexer.unread(count);
        in.cursor -= count;
      } else if (choice == 4 && in.in_memory && model.stack.size() == 1) {
        saved.emplace(lexer.save_position(), in);
      } else if (choice == 5 && saved && model.stack.size() == 1) {
        lexer.restore_position(saved->first);
        in = saved->second;
      } else if (choice == 6 && lexer.pop_input()) {
        model.stack.pop_back();
      }
    } while (dice.below(2) == 0);
  }
}

}  // namespace model

inline void test_model() {
  const unsigned count = std::getenv("LONG") != nullptr ? 5000 : 300;
  for (unsigned seed = 1; seed <= count; ++seed) {
    std::fprintf(stderr, "seed %u\n", seed);
    model::try_seed(seed);
  }
}
}
