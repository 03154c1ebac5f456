#include "harness.hpp"

#include <boys/boys.hpp>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <map>

namespace bench {
namespace {

// Many short turns, so that all contestants meet the same disturbances on a shared machine.
constexpr int rounds = 31;
constexpr int passes_per_turn = 1;

class least_time : public benchmark::BenchmarkReporter {
public:
  explicit least_time(std::size_t count) : times_(count) {}
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      times_.at(std::stoul(run.run_name.function_name)).push_back(run.GetAdjustedRealTime());
    }
  }
  [[nodiscard]] std::vector<double> per_item(std::size_t items) const {
    std::vector<double> least;
    least.reserve(times_.size());
    for (const std::vector<double>& times : times_) {
      least.push_back(*std::min_element(times.begin(), times.end()) / static_cast<double>(items));
    }
    return least;
  }

private:
  std::vector<std::vector<double>> times_;
};

std::map<std::string, void (*)()>& suites() {
  static std::map<std::string, void (*)()> all;
  return all;
}

std::vector<support::recording> recorded;

} // namespace

bool has_recorded_files() { return !recorded.empty(); }

const std::vector<support::recording>& recordings() {
  static std::vector<support::recording> built;
  if (recorded.empty() && built.empty()) {
    for (const support::basis_set& basis : support::fock_molecules()) {
      built.push_back(support::fock_build(basis));
    }
  }
  return recorded.empty() ? built : recorded;
}

int highest_order(const support::recording& calls) {
  int highest = 0;
  for (const auto quartet : calls.quartets) {
    highest = std::max(highest, quartet.n);
  }
  return highest;
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values.at(values.size() / 2);
}

std::vector<double> race(std::size_t items, const std::vector<contestant>& contestants) {
  for (std::size_t i = 0; i < contestants.size(); ++i) {
    const auto turn = [&pass = contestants[i]](benchmark::State& state) {
      while (state.KeepRunning()) {
        pass();
      }
    };
    benchmark::RegisterBenchmark(std::to_string(i).c_str(), turn)->Iterations(passes_per_turn);
  }
  least_time reporter(contestants.size());
  for (int round = 0; round < rounds; ++round) {
    benchmark::RunSpecifiedBenchmarks(&reporter);
  }
  benchmark::ClearRegisteredBenchmarks();
  return reporter.per_item(items);
}

bool add_suite(const char* name, void (*run)()) { return suites().emplace(name, run).second; }

void row(const std::vector<std::string>& cells) {
  for (const std::string& cell : cells) {
    std::printf("| %s ", cell.c_str());
  }
  std::puts("|");
  std::fflush(stdout);
}

void heading(const std::string& title, const std::vector<std::string>& columns) {
  std::printf("\n## %s\n\n", title.c_str());
  row(columns);
  row(std::vector<std::string>(columns.size(), "---"));
}

std::string fixed(double value, int decimals) {
  char text[32];
  std::snprintf(text, sizeof text, value < 1e5 ? "%.*f" : "%.*e", decimals, value);
  return text;
}

std::string summary(const std::vector<double>& ratios) {
  double logs = 0;
  for (const double ratio : ratios) {
    logs += std::log(ratio);
  }
  return fixed(std::exp(logs / static_cast<double>(ratios.size()))) + " (" +
         fixed(*std::min_element(ratios.begin(), ratios.end())) + ")";
}

int run_suites(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  std::vector<std::string> wanted;
  for (const std::string& word : std::vector<std::string>(argv + 1, argv + argc)) {
    try {
      if (suites().count(word) != 0) {
        wanted.push_back(word);
      } else {
        recorded.push_back(support::read_recording(word, files_hold_any_number));
      }
    } catch (const std::runtime_error& fault) {
      std::fprintf(stderr, "%s\nThe suites are:\n", fault.what());
      for (const auto& suite : suites()) {
        std::fprintf(stderr, "  %s\n", suite.first.c_str());
      }
      return 2;
    }
  }
  std::printf("Compiler %s; F_batch on %s. Times are ns per argument.\n", __VERSION__,
              boys::instruction_set());
  for (const auto& [name, run] : suites()) {
    if (wanted.empty() || std::count(wanted.begin(), wanted.end(), name) != 0) {
      run();
    }
  }
  return 0;
}

} // namespace bench
