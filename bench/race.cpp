// The working tree beside an earlier commit, or separate compilation beside header-only: each call
// shape at each order. tools/race.sh runs this.
//
// Each case that is lost is added to the file that BOYS_RACE_LOST names. If BOYS_RACE_ONLY names
// such a file, only its cases run.
#include "race.hpp"

#include <support/dice.hpp>
#include <support/workloads.hpp>

#include <cstdlib>
#include <fstream>
#include <set>

namespace bench {
namespace {

constexpr double lost_below = 0.9;
#ifdef RACE_SEPARATE
constexpr const char* what_is_raced = "separate compilation, times as fast as header-only";
#else
constexpr const char* what_is_raced = "the working tree, times as fast as the commit";
#endif

struct race_suite {
  std::string name, title;
  std::vector<int> orders;
  // The most arguments of each workload, so that slow calls take no longer. 0, and the row for
  // own_order, take the recordings whole.
  std::size_t arguments;
};

// `count` of them, in whole batches from all along the list.
template <class T> std::vector<T> sample(const std::vector<T>& all, std::size_t count) {
  std::vector<T> some(count);
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t first = i / batch_size * batch_size * all.size() / count;
    some[i] = all[(first + i % batch_size) % all.size()];
  }
  return some;
}

workload with_other_arguments(workload w, double field) {
  support::dice draw(1);
  for (std::size_t i = 0; i < w.x.size(); ++i) {
    if (i == w.rho.size()) { // A recording from a file has none.
      w.rho.push_back(static_cast<double>(draw.log_uniform(0.1L, 20)));
    }
    w.s.push_back(raced_omega * raced_omega / (raced_omega * raced_omega + w.rho[i]));
    w.u.push_back(static_cast<double>(draw.log_uniform(1e-3L, 2)));
  }
  w.z = sample(support::london(field), w.x.size());
  return w;
}

std::vector<workload> workloads(std::size_t most) {
  std::vector<workload> all;
  const auto add = [&](const std::string& name, const auto& x, const std::vector<double>& rho) {
    const std::size_t count = std::min(most, x.size());
    workload w{name, nullptr, sample(x, count), rho.empty() ? rho : sample(rho, count), {}, {}, {}};
    constexpr double fields[] = {1, 0.1, 0.001};
    all.push_back(with_other_arguments(w, fields[all.size() % 3]));
  };
  for (const support::recording& calls : recordings()) {
    if (most == 0) {
      all.push_back(with_other_arguments({calls.name, &calls, calls.x, calls.rho, {}, {}, {}}, 1));
    } else {
      add(calls.name, calls.x, calls.rho);
    }
  }
  if (most != 0 && !has_recorded_files()) {
    add("molecule", support::molecule(), {});
  }
  return all;
}

std::set<std::string> repeated_cases() {
  std::set<std::string> cases;
  if (const char* const path = std::getenv("BOYS_RACE_ONLY")) {
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);) {
      cases.insert(line);
    }
  }
  return cases;
}

const std::set<std::string> repeated = repeated_cases();

std::string order_name(int n) { return n == own_order ? "each quartet's own" : std::to_string(n); }

// "The mean (the least)" over the workloads, of our speed beside theirs.
std::string compared(const call_shape& ours, const call_shape& theirs, int n,
                     const std::vector<workload>& all) {
  std::vector<double> ratios;
  for (const workload& w : all) {
    const std::string name =
        ours.suite + ": " + ours.name + ", n = " + order_name(n) + ", on " + w.name;
    const contestant pass = ours.make(n, w);
    if (!pass || (!repeated.empty() && repeated.count(name) == 0)) {
      continue;
    }
    const std::vector<double> t = race(w.x.size(), {theirs.make(n, w), pass});
    ratios.push_back(t[0] / t[1]);
    if (!repeated.empty()) {
      row({name, fixed(ratios.back())});
    }
    const char* const lost = std::getenv("BOYS_RACE_LOST");
    if (lost != nullptr && !(ratios.back() >= lost_below)) {
      std::ofstream(lost, std::ios::app) << name << '\n';
    }
  }
  return ratios.empty() ? "" : summary(ratios);
}

void run(const race_suite& suite) {
  std::vector<std::pair<call_shape, call_shape>> pairs;
  std::vector<std::string> columns = {"n"};
  for (const call_shape& ours : working_tree()) {
    for (const call_shape& theirs : earlier_commit()) {
      if (ours.suite == suite.name && theirs.suite == suite.name && ours.name == theirs.name) {
        pairs.emplace_back(ours, theirs);
        columns.push_back(ours.name);
      }
    }
  }
  if (pairs.empty()) { // The commit is older than this family.
    return;
  }
  if (repeated.empty()) {
    heading(suite.title + ": " + what_is_raced, columns);
  }
  const std::vector<workload> sampled = workloads(suite.arguments);
  for (const int n : suite.orders) {
    const std::vector<workload>& all = n == own_order ? workloads(0) : sampled;
    std::vector<std::string> cells = {order_name(n)};
    for (const auto& [ours, theirs] : pairs) {
      cells.push_back(compared(ours, theirs, n, all));
    }
    if (repeated.empty()) {
      row(cells);
    }
  }
}

const race_suite race_suites[] = {
    {"real", "Real arguments", {0, 1, 2, 3, 4, 5, 6, 7, 8, own_order}, 0},
    {"short", "One order, and short batches", {0, 1, 2, 3, 4, 5, 6, 7, 8}, 32768},
    {"complex", "Complex arguments", {0, 2, 4, 8}, 16384},
    {"screened", "Screened operators", {0, 1, 2, 4, 6, 8, own_order}, 32768},
    {"rules", "Rys rules", {1, 2, 3, 5, 7}, 2048}};

template <std::size_t... K> bool add_races(std::index_sequence<K...> /*places*/) {
  return (add_suite(race_suites[K].name.c_str(), [] { run(race_suites[K]); }) && ...);
}

const bool race_added = add_races(std::make_index_sequence<std::size(race_suites)>());

} // namespace
} // namespace bench
