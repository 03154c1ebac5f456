#include "harness.hpp"

#include <boys/boys.hpp>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <map>

namespace bench {
namespace {

// Many short turns, so that all contestants meet the same disturbances on a shared machine.
constexpr int rounds = 41;
constexpr int passes_per_turn = 2;

class median_time : public benchmark::BenchmarkReporter {
public:
  explicit median_time(std::size_t count) : times_(count) {}
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      times_.at(std::stoul(run.run_name.function_name)).push_back(run.GetAdjustedRealTime());
    }
  }
  [[nodiscard]] std::vector<double> per_item(std::size_t items) const {
    std::vector<double> medians;
    medians.reserve(times_.size());
    for (const std::vector<double>& times : times_) {
      medians.push_back(median(times) / static_cast<double>(items));
    }
    return medians;
  }

private:
  std::vector<std::vector<double>> times_;
};

std::map<std::string, void (*)()>& suites() {
  static std::map<std::string, void (*)()> all;
  return all;
}

} // namespace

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
  median_time reporter(contestants.size());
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

} // namespace bench

// Runs the suites that the arguments name, or all of them.
int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  const std::vector<std::string> wanted(argv + 1, argv + argc);
  for (const std::string& name : wanted) {
    if (bench::suites().count(name) == 0) {
      std::fprintf(stderr, "No suite is called %s. There are:\n", name.c_str());
      for (const auto& suite : bench::suites()) {
        std::fprintf(stderr, "  %s\n", suite.first.c_str());
      }
      return 2;
    }
  }
  std::printf("Compiler %s; F_batch on %s. Times are ns per argument.\n", __VERSION__,
              boys::instruction_set());
  for (const auto& [name, run] : bench::suites()) {
    if (wanted.empty() || std::count(wanted.begin(), wanted.end(), name) != 0) {
      run();
    }
  }
  return 0;
}
