// The option `inputs`: other inputs, a stack of them, pushed text, and saved positions.

#pragma once
#include "members.hpp"

namespace zinc_lex_unique {

// What pushing text has done to an input. The lexeme and the text go to a small new buffer. The
// bytes that followed them become a backlog, and are copied only as the rules come to them, so a
// push takes no time in proportion to the input.
class Pushed {
 public:
  bool has_backlog() const { return !backlog_.empty(); }

  std::size_t take_backlog(char* space, std::size_t room) {
    std::string_view& bytes = backlog_.back().bytes;
    const std::size_t count = bytes.copy(space, room);
    bytes.remove_prefix(count);
    if (bytes.empty()) backlog_.pop_back();
    return count;
  }

  std::size_t offset(std::size_t index) const {
    index -= forgotten_;
    for (const Span& span : spans_) {
      if (index <= span.offset) break;
      index -= (std::min)(span.size, index - span.offset);
    }
    return index;
  }

  // Gives each range of indices, within the one asked for, that holds no pushed text.
  template <class Visit>
  void visit_unpushed(std::size_t from, std::size_t to, Visit visit) const {
    std::size_t shift = forgotten_;
    for (const Span& span : spans_) {
      const std::size_t first = span.offset + shift;
      if (first >= to) break;
      if (from < first) visit(from, first);
      from = (std::max)(from, first + span.size);
      shift += span.size;
    }
    if (from < to) visit(from, to);
  }

  template <class Input>
  void push(Input& input, std::string_view more) {
    const Stretch rest{input.buffer, text(input.cursor, input.end)};
    spans_.reserve(spans_.size() + 1);
    if (backlog_.size() == backlog_.capacity()) backlog_.reserve(2 * backlog_.size() + 1);
    const std::size_t size = text(input.start, input.cursor).size();
    input.move_to_front(input.cursor, size + more.size() + spare_room);
    input.end += more.copy(input.buffer.get() + size, more.size());
    if (!rest.bytes.empty()) backlog_.push_back(rest);
    forget_before(input.index(input.start));
    note(input.offset(input.cursor), more.size());
  }

 private:
  static constexpr std::size_t spare_room = 64;

  struct Stretch {
    Buffer owner;
    std::string_view bytes;
  };

  // So many pushed bytes stand before the input's own byte at that offset.
  struct Span {
    std::size_t offset, size;
  };

  void forget_before(std::size_t index) {
    auto span = spans_.begin();
    for (; span != spans_.end() && span->offset + forgotten_ + span->size <= index; ++span) {
      forgotten_ += span->size;
    }
    spans_.erase(spans_.begin(), span);
  }

  void note(std::size_t offset, std::size_t size) {
    auto span = spans_.begin();
    while (span != spans_.end() && span->offset < offset) ++span;
    if (span == spans_.end() || span->offset != offset) span = spans_.insert(span, {offset, 0});
    span->size += size;
  }

  std::vector<Stretch> backlog_;  // the last comes next
  std::vector<Span> spans_;       // in order
  std::size_t forgotten_ = 0;     // pushed bytes that come before all of those
};

template <class Deleter>
Reader reader_of(const std::unique_ptr<std::FILE, Deleter>& file) {
  return reader_of(file.get());
}

// An input on any source. It owns one that is given as an rvalue.
template <class Input, class Source>
Input input_on(Source&& source) {
  constexpr bool is_borrowed =
      std::is_reference_v<Source> || std::is_trivially_copyable_v<std::decay_t<Source>>;
  if constexpr (std::is_convertible_v<Source, std::string_view>) {
    Input input{std::string_view(source)};
    if (!is_borrowed) input.move_to_front(input.end, text(input.start, input.end).size() + 1);
    return input;
  } else if constexpr (std::is_convertible_v<Source, Reader>) {
    return Input(Reader(std::forward<Source>(source)));
  } else if constexpr (is_borrowed) {
    return Input(reader_of(source));
  } else {
    const auto owner = std::make_shared<Source>(std::forward<Source>(source));
    return Input(Reader([owner, read = reader_of(*owner)](char* buffer, std::size_t room) {
      return read(buffer, room);
    }));
  }
}

// An input, and a number that tells it from the lexer's other inputs.
template <class Input>
struct Numbered {
  Input input;
  std::uint64_t number;
};

template <class Base>
class zinc_lex_unique_inputs : public Base {
  using zinc_lex_unique_window = typename Base::zinc_lex_unique_window;
  using zinc_lex_unique_saved = Numbered<zinc_lex_unique_window>;

 public:
  using Base::Base;
  zinc_lex_unique_inputs() : Base(std::string_view()) {}

  class Position {
    friend zinc_lex_unique_inputs;
    explicit Position(zinc_lex_unique_saved saved) : saved_(std::move(saved)) {}
    zinc_lex_unique_saved saved_;
  };

  template <class Source>
  void set_input(Source&& source) {
    zinc_lex_unique_go_to(
        {input_on<zinc_lex_unique_window>(std::forward<Source>(source)), ++zinc_lex_unique_count});
  }

  template <class Source>
  void push_input(Source&& source) {
    auto next = input_on<zinc_lex_unique_window>(std::forward<Source>(source));
    this->zinc_lex_unique_input.change_input([&](auto& input) {
      zinc_lex_unique_stack.push_back({std::move(next), zinc_lex_unique_number});
      std::swap(input, zinc_lex_unique_stack.back().input);
      zinc_lex_unique_number = ++zinc_lex_unique_count;
    });
  }

  bool pop_input() {
    if (zinc_lex_unique_stack.empty()) return false;
    zinc_lex_unique_go_to(std::move(zinc_lex_unique_stack.back()));
    zinc_lex_unique_stack.pop_back();
    return true;
  }

  std::size_t input_depth() const { return zinc_lex_unique_stack.size(); }

  void push_text(std::string_view more) {
    if (more.empty()) return;
    this->zinc_lex_unique_input.change_input([&](auto& input) { input.pushed.push(input, more); });
  }

  Position save_position() const {
    if (this->zinc_lex_unique_input.read) {
      fail<std::logic_error>("lexer: a position can be saved only for input in memory");
    }
    return Position({this->zinc_lex_unique_input.copy_of_input(), zinc_lex_unique_number});
  }

  void restore_position(const Position& position) {
    if (position.saved_.number != zinc_lex_unique_number) {
      fail<std::logic_error>("lexer: the position was saved in another input");
    }
    this->zinc_lex_unique_input.revert_input(position.saved_.input);
  }

 private:
  void zinc_lex_unique_go_to(zinc_lex_unique_saved&& next) {
    this->zinc_lex_unique_input.change_input([&](auto& input) { input = std::move(next.input); });
    this->zinc_lex_unique_input.forget_call();
    zinc_lex_unique_number = next.number;
  }

  std::vector<zinc_lex_unique_saved> zinc_lex_unique_stack;
  std::uint64_t zinc_lex_unique_number = 0, zinc_lex_unique_count = 0;
};

}  // namespace zinc_lex_unique
