#include "bench/lexers/dice.hpp"
#include "bench/lexers/inputs.hpp"

namespace bench {
namespace {

std::string log_time(std::size_t seconds) {
  const auto pair = [](std::size_t number) { return std::to_string(100 + number).substr(1); };
  return join({pair(1 + seconds / 86400 % 28), "/Feb/2024:", pair(seconds / 3600 % 24), ":",
               pair(seconds / 60 % 60), ":", pair(seconds % 60), " +0000"});
}

std::string log_path(Dice& dice) {
  const auto part = [&] { return dice.one_in(5) ? dice.digits(6) : dice.name(); };
  const auto setting = [&] { return join({dice.noun(), "=", part()}); };
  return join({"/", several(dice.below(5), "/", part),
               dice.one_in(4) ? '?' + several(dice.between(1, 3), "&", setting)
                              : dice.pick("|.html|.png|.js|.css")});
}

std::string log_agent(Dice& dice) {
  if (dice.one_in(5)) return dice.pick("curl/7.88.1|-|python-requests/2.31.0|Go-http-client/1.1");
  return join({"Mozilla/5.0 (",
               dice.pick("Windows NT 10.0; Win64; x64|X11; Linux x86_64|Linux; Android 14"), ") ",
               dice.pick("AppleWebKit/537.36 (KHTML, like Gecko) Chrome/|Gecko/20100101 Firefox/"),
               dice.digits(3), ".0"});
}

}  // namespace

std::string server_log(std::size_t size) {
  Dice dice;
  std::string text;
  for (std::size_t seconds = 0; text.size() < size; seconds += dice.below(3)) {
    if (dice.one_in(50)) text += "[warn] " + dice.sentence(4, 14) + '\n';
    text += join({several(4, ".", [&] { return std::to_string(dice.below(256)); }), " - ",
                  dice.one_in(8) ? dice.word(3, 9) : "-", " [", log_time(seconds), "] \"",
                  dice.pick("GET|GET|GET|POST|HEAD|PUT|DELETE"), " ", log_path(dice),
                  dice.pick(" HTTP/1.1\" | HTTP/2.0\" "), dice.pick("200|200|304|404|302|500"), " ",
                  dice.one_in(10) ? "-" : dice.digits(6), " \"",
                  dice.one_in(2) ? "-" : "https://example.org" + log_path(dice), "\" \"",
                  log_agent(dice), "\"\n"});
  }
  return text;
}

}  // namespace bench
