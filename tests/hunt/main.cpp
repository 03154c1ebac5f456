// Hunts for the largest error: random sampling, then a local search from the worst points found,
// for each type, order and instruction set. Prints a Markdown table.
//
//   boys_hunt real|floats|off-grid|complex|long [arguments] [seed]
//
// A fast screen in long double finds the candidates. The figures printed are the oracle's.
#include "screen.hpp"
#include "support/arguments.hpp"
#include "support/subject.hpp"

#include <array>
#include <cstdio>
#include <cstring>
#include <functional>
#include <map>

using namespace support;

namespace {

constexpr std::size_t chunk = 64;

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

  // All three call shapes, against the screen.
  void examine(const functions<T>& f, int n, const std::array<T, chunk>& z, bool counts = true) {
    record<T>& row = rows_[name_(f, n)];
    find<T>& worst = row.by_order[n];
    const auto top = static_cast<std::size_t>(n);
    f.F_batch(n, z.data(), chunk, batch_.data(), chunk);
    double sum = 0;
    for (std::size_t i = 0; i < chunk; ++i) {
      screen_.load(n, z[i], f.scaled);
      f.F_all(n, z[i], all_.data());
      for (std::size_t m = 0; m <= top; ++m) {
        const double batched = screen_.error(batch_[m * chunk + i], m);
        double error = all_[m] == batch_[m * chunk + i]
                           ? batched
                           : std::max(batched, screen_.error(all_[m], m));
        error = m < top ? error : std::max(error, screen_.error(f.F(n, z[i]), m));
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
        candidate.error = confirmed(candidate);
        held = held && candidate.error <= bound(n, candidate.z, candidate.by->scaled);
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
    return std::max({error(batch_[found.m * chunk], want[found.m]),
                     error(all_[found.m], want[found.m]),
                     error(found.by->F(found.n, found.z), want.back())});
  }

  row_name name_;
  dice draw_;
  screen<T> screen_;
  std::map<std::string, record<T>> rows_;
  std::vector<T> batch_ = std::vector<T>(129 * chunk);
  std::vector<T> all_ = std::vector<T>(129);
};

struct plan {
  double arguments;
  std::uint64_t seed;
};

enum class forms { plain, both };

// The subjects take turns, a chunk at a time. pick(draw, n) gives an argument.
template <class T, class Pick>
bool hunt(const std::string& type, plan work, forms wanted, int highest, Pick pick) {
  hunter<T> search(
      [&](const functions<T>& f, int n) {
        const std::string orders = highest <= 40 ? "" : n <= 40 ? ", n ≤ 40" : ", n > 40";
        return type + orders + " | " + f.subject;
      },
      work.seed);
  for (double done = 0; done < work.arguments;) {
    for (const functions<T>& f : subjects<T>()) {
      if (wanted == forms::both || !f.scaled) {
        const int n =
            search.draw().order(search.draw().index(4) == 0 ? highest : std::min(highest, 40));
        std::array<T, chunk> z;
        for (T& one : z) {
          one = search.narrowed(pick(search.draw(), n));
        }
        search.examine(f, n, z);
        done += chunk;
      }
    }
  }
  search.search_locally(static_cast<std::size_t>(work.arguments / 2e5) + 1);
  return search.report();
}

// Every float from 0 to the largest, on the widest instruction set.
bool every_float() {
  hunter<float> search(
      [](const functions<float>& f, int n) {
        return "every float ≥ 0, n = " + std::to_string(n) + " | " + f.subject;
      },
      0);
  for (const int n : {0, 12}) {
    for (std::uint32_t bits = 0; bits < 0x7f800000;) {
      std::array<float, chunk> x;
      for (float& one : x) {
        std::memcpy(&one, &bits, sizeof one);
        ++bits;
      }
      search.examine(subjects<float>().end()[-2], n, x);
    }
  }
  return search.report();
}

wide_complex on_the_grid(dice& draw, int /*n*/) {
  const std::size_t kind = draw.index(16);
  const long double x = kind < 3
                            ? draw.uniform(0, 8)
                            : std::ldexp(draw.uniform(1, 2), 3 + draw.order(kind == 3 ? 30 : 5));
  return x;
}

template <class T> wide_complex either_sign(dice& draw, int /*n*/) {
  return any_positive<T>(draw) * (draw.index(2) == 0 ? 1 : -1);
}

wide_complex plane_and_zeros(dice& draw, int n) {
  if (draw.index(3) != 0) {
    return any_complex(draw);
  }
  static std::map<std::pair<int, int>, wide_complex> zeros;
  const std::pair<int, int> which(draw.index(2) == 0 ? n : draw.order(n),
                                  1 + draw.order(draw.order(8)));
  if (zeros.count(which) == 0) {
    zeros[which] = approximate_zero(which.first, which.second);
  }
  return zeros[which] + wide_complex(draw.uniform(-0.5, 0.5), draw.uniform(-0.5, 0.5));
}

bool run(const std::string& domain, plan work) {
  const plan tenth{work.arguments / 10, work.seed};
  bool held = false;
  if (domain == "real") {
    held = hunt<double>("double, x ≥ 0, n ≤ 40", work, forms::plain, 40, on_the_grid);
    held = hunt<float>("float, x ≥ 0, n ≤ 40", {work.arguments / 100, work.seed}, forms::plain, 40,
                       on_the_grid) &&
           held;
  } else if (domain == "floats") {
    held = every_float();
  } else if (domain == "off-grid") {
    held = hunt<double>("double, any x", work, forms::both, 128, either_sign<double>);
    held = hunt<float>("float, any x", tenth, forms::both, 128, either_sign<float>) && held;
  } else if (domain == "complex") {
    held = hunt<std::complex<double>>("complex double", work, forms::both, 128, plane_and_zeros);
    held = hunt<std::complex<float>>("complex float", tenth, forms::both, 128, plane_and_zeros) &&
           held;
  } else if (domain == "long") {
    held = hunt<long double>("long double", work, forms::both, 128, either_sign<long double>);
    held =
        hunt<wide_complex>("complex long double", work, forms::both, 128, plane_and_zeros) && held;
  } else {
    std::fputs("usage: boys_hunt real|floats|off-grid|complex|long [arguments] [seed]\n", stderr);
  }
  return held;
}

} // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv + 1, argv + argc);
  const plan work{words.size() > 1 ? std::strtod(argv[2], nullptr) : 1e5,
                  words.size() > 2 ? std::strtoull(argv[3], nullptr, 10) : 1};
  return run(words.empty() ? "" : words[0], work) ? 0 : 1;
}
