// Keeps the worst case of the Boys function for each order, and searches around it. A fast screen
// in long double finds the candidates. The figures printed are the oracle's.
#pragma once

#include "hunt.hpp"
#include "screen.hpp"
#include "support/arguments.hpp"

#include <array>
#include <cstdio>
#include <functional>
#include <map>

namespace hunt {

using namespace support;

template <class T> struct find {
  double error = -1;
  T z{};
  int n = 0;
  std::size_t m = 0;
  const functions<T>* by = nullptr;
};

// The worst find for one row of the table, for each top order.
template <class T> struct record {
  std::map<int, find<T>> by_order;
  double sum = 0;
  double results = 0;
  double arguments = 0;
};

template <class T> class hunter {
public:
  using row_name = std::function<std::string(const functions<T>&, int)>;

  hunter(row_name name, std::uint64_t seed) : name_(std::move(name)), draw_(seed) {}
  dice& draw() { return draw_; }

  // Every call shape, against the screen.
  void examine(const functions<T>& f, int n, const std::array<T, chunk>& z, bool counts = true) {
    record<T>& row = rows_[name_(f, n)];
    find<T>& worst = row.by_order[n];
    const auto top = static_cast<std::size_t>(n);
    f.F_batch(n, z.data(), chunk, batch_.data(), chunk);
    const bool has_registers = f.in_register != nullptr && n <= 4;
    for (std::size_t i = 0; has_registers && i < chunk; i += 4) {
      f.in_register(n, 4, &z[i], &registers_[6 * i]);
    }
    double sum = 0;
    for (std::size_t i = 0; i < chunk; ++i) {
      screen_.load(n, z[i], f.scaled);
      f.F_all(n, z[i], all_.data());
      const std::size_t known = f.F_all_known(n, z[i], known_.data());
      for (std::size_t m = 0; m <= top; ++m) {
        const double batched = screen_.error(batch_[m * chunk + i], m);
        double error = all_[m] == batch_[m * chunk + i]
                           ? batched
                           : std::max(batched, screen_.error(all_[m], m));
        error = m < top ? error : std::max(error, screen_.error(f.F(n, z[i]), m));
        if (m < known && known_[m] != all_[m]) {
          error = std::max(error, screen_.error(known_[m], m));
        }
        if (has_registers) {
          error = std::max(error, screen_.error(registers_[24 * (i / 4) + 4 * m + i % 4], m));
        }
        sum += batched;
        if (error > worst.error) {
          worst = {error, z[i], n, m, &f};
        }
      }
    }
    if (counts) {
      row.sum += sum;
      row.results += static_cast<double>((top + 1) * chunk);
      row.arguments += chunk;
    }
  }

  // Rounding errors are noise on a smooth envelope, so the search tries all distances.
  void search_locally(std::size_t rounds) {
    for (auto& [name, row] : rows_) {
      for (auto& [n, worst] : row.by_order) {
        for (std::size_t round = 0; round < rounds; ++round) {
          std::array<T, chunk> z;
          for (T& near : z) {
            const long double distance = draw_.log_uniform(1e-7L, 0.03L);
            const wide_complex shift(draw_.uniform(-1, 1),
                                     is_complex<T> ? draw_.uniform(-1, 1) : 0);
            near = narrowed(wide_complex(worst.z) * (1.0L + distance * shift));
          }
          examine(*worst.by, n, z, false);
        }
      }
    }
  }

  // Returns whether every bound held.
  bool report() {
    bool held = true;
    for (const auto& [name, row] : rows_) {
      find<T> worst;
      for (auto [n, candidate] : row.by_order) {
        // A NaN need not come back where the argument has other neighbours.
        candidate.error = candidate.error < 1e300 ? confirmed(candidate) : hopeless;
        held = held && candidate.error <=
                           tight_bound(n, candidate.z, candidate.by->scaled, candidate.by->has_fma);
        worst = candidate.error > worst.error ? candidate : worst;
      }
      const wide_complex z(worst.z);
      std::printf("| %s | %.1e | %.2f | %.2f | n = %d, F_%zu(%.*Lg", name.c_str(), row.arguments,
                  row.sum / row.results, worst.error, worst.n, worst.m, decimals, z.real());
      if constexpr (is_complex<T>) {
        std::printf(" %+.*Lgi", decimals, z.imag());
      }
      std::puts(") |");
    }
    return held;
  }

  static T narrowed(wide_complex z) {
    if constexpr (is_complex<T>) {
      return T(z);
    } else {
      return static_cast<T>(std::clamp<long double>(z.real(), -largest, largest));
    }
  }

private:
  static constexpr int decimals = std::numeric_limits<part_of<T>>::max_digits10;
  static constexpr part_of<T> largest = std::numeric_limits<part_of<T>>::max();

  double confirmed(const find<T>& found) {
    const std::vector<exact> want = oracle(found.n, wide_complex(found.z), found.by->scaled);
    std::array<T, chunk> same;
    same.fill(found.z);
    found.by->F_batch(found.n, same.data(), chunk, batch_.data(), chunk);
    found.by->F_all(found.n, found.z, all_.data());
    const bool known = found.by->F_all_known(found.n, found.z, known_.data()) > 0;
    double other_ways = known ? error(known_[found.m], want[found.m]) : 0;
    if (found.by->in_register != nullptr && found.n <= 4) {
      found.by->in_register(found.n, 4, same.data(), registers_.data());
      other_ways = worse(other_ways, error(registers_[4 * found.m], want[found.m]));
    }
    const T among_equals = batch_[found.m * chunk];
    same[1] = 0; // Beside a small argument, a large one may take another kernel.
    found.by->F_batch(found.n, same.data(), chunk, batch_.data(), chunk);
    return std::max({other_ways, error(among_equals, want[found.m]),
                     error(batch_[found.m * chunk], want[found.m]),
                     error(all_[found.m], want[found.m]),
                     error(found.by->F(found.n, found.z), want.back())});
  }

  row_name name_;
  dice draw_;
  screen<T> screen_;
  std::map<std::string, record<T>> rows_;
  std::vector<T> batch_ = std::vector<T>(129 * chunk);
  std::vector<T> registers_ = std::vector<T>(6 * chunk);
  std::vector<T> all_ = std::vector<T>(129);
  std::vector<T> known_ = std::vector<T>(129);
};

} // namespace hunt
