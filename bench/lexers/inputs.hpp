// What the lexers are given. Nothing here is stored in the repository.
#pragma once

#include <cstddef>
#include <string>

namespace bench {

// About `size` bytes of the machine's C headers: whole files, drawn from all over /usr/include with
// a fixed seed. A NUL, which re2c's fastest mode cannot take, rules a file out.
std::string c_headers(std::size_t size);

// About `size` bytes of JSON in the shape of a web service's answers, from a fixed seed.
std::string json_records(std::size_t size, bool indented);

// About `size` bytes of Python, of SQL statements, and of a web server's log in the combined
// format, each from a fixed seed. Names and prose come from a small vocabulary.
std::string python_modules(std::size_t size);
std::string sql_script(std::size_t size);
std::string server_log(std::size_t size);

// A specification with a clause for each of `count` keywords and one for names, with C++ actions or
// with those of an ML.
std::string keyword_specification(int count, bool for_cpp);

}  // namespace bench
