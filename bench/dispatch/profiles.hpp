// What `zincrun --profile` and `zincrun --times` report.
#pragma once

#include <string>

#include "bench/child.hpp"
#include "bench/dispatch/files.hpp"
#include "bench/dispatch/results.hpp"

namespace bench {

// A program, and the zincrun that is to report on it.
struct Subject {
  Path zincrun;
  Mode mode;
  Path image;
  Command arguments;
};

// Slow, so the answer is kept under a digest of zincrun, the image and the arguments.
Profile profile_of(const Subject& subject);

// The report of one sampled run.
std::string times_report(const Subject& subject);

// Each report follows whatever the program itself wrote to standard error.
Profile parse_profile(const std::string& report);
void set_mean_times(Profile& profile, const std::vector<std::string>& reports);

}  // namespace bench
