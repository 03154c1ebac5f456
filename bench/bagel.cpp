// Preloaded into Debian's BAGEL 1.2.2-6 for amd64, this puts our complex Rys rules in place of
// BAGEL's own. It is only a way to measure them without building BAGEL: users change its source.
//
// That program is stripped, so no routine can be replaced by name. But it calls them through lists
// of std::function, which it fills before main. We find the lists by the addresses that they hold.

// The test's `root` is the one that the manual gives, so those very lines are timed.
#include "../tests/chemistry/bagel.cpp"

#include <array>
#include <complex>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>
#include <functional>
#include <link.h>

namespace {

using number = std::complex<double>;
using routine = void(const number* z, number* roots, number* weights, int count);
using word = std::uintptr_t;

// On one thread only. The report shows that BAGEL did call our rules.
struct tally {
  unsigned long long calls = 0;
  ~tally() { std::fprintf(stderr, "boys: served %llu calls\n", calls); }
} served;

template <int N> void rule(const number* z, number* roots, number* weights, int count) {
  ++served.calls;
  root(N, z, roots, weights, count);
}

struct replacement {
  word offset; // of BAGEL's routine, from the address at which the program is loaded
  routine* ours;
};

constexpr std::array<replacement, 7> replacements = {{{0x240c150, rule<1>},
                                                      {0x2414020, rule<2>},
                                                      {0x2415980, rule<3>},
                                                      {0x24172f0, rule<4>},
                                                      {0x2418cd0, rule<5>},
                                                      {0x241a6a0, rule<6>},
                                                      {0x241c080, rule<7>}}};

// The list is a static object in a header, so each file of BAGEL's that includes it has a copy.
constexpr int expected_lists = 15;
constexpr std::size_t words_per_entry = sizeof(std::function<routine>) / sizeof(word);
constexpr std::size_t words_per_list = words_per_entry * replacements.size();

[[noreturn]] void stop(const char* reason) {
  std::fprintf(stderr, "boys: this is not Debian's BAGEL 1.2.2-6 for amd64: %s.\n", reason);
  std::_Exit(EXIT_FAILURE);
}

// Replaces each list among these words, and returns how many there were.
int replace_lists(word* words, std::size_t size, word base) {
  int lists = 0;
  for (std::size_t i = 0; i + words_per_list <= size; ++i) {
    if (words[i] != base + replacements[0].offset) {
      continue;
    }
    for (std::size_t k = 0; k < replacements.size(); ++k) {
      word& entry = words[i + k * words_per_entry];
      if (entry != base + replacements[k].offset) {
        stop("a list of complex root routines holds an unknown address");
      }
      entry = reinterpret_cast<word>(replacements[k].ours);
    }
    ++lists;
  }
  return lists;
}

int replace_in_program(dl_phdr_info* program, std::size_t /*size*/, void* /*data*/) {
  int lists = 0;
  for (int i = 0; i < program->dlpi_phnum; ++i) {
    const auto& segment = program->dlpi_phdr[i];
    if (segment.p_type == PT_LOAD && (segment.p_flags & PF_W) != 0) {
      // The lists lie in .bss, which is the part of the segment that the file does not hold.
      const word start = program->dlpi_addr + segment.p_vaddr;
      const word first = (start + segment.p_filesz + sizeof(word) - 1) / sizeof(word);
      const word end = (start + segment.p_memsz) / sizeof(word);
      lists += replace_lists(reinterpret_cast<word*>(first * sizeof(word)),
                             std::max(first, end) - first, program->dlpi_addr);
    }
  }
  if (lists != expected_lists) {
    std::fprintf(stderr, "boys: found %d lists, and expected %d.\n", lists, expected_lists);
    stop("its complex root routines are not where they should be");
  }
  return 1; // The program comes first, and its libraries are of no interest.
}

} // namespace

// BAGEL calls this at the start of main: after it has filled the lists, and before it uses them.
extern "C" [[gnu::visibility("default")]] int MPI_Init_thread(int* argc, char*** argv, int required,
                                                              int* provided) {
  dl_iterate_phdr(replace_in_program, nullptr);
  const auto next = reinterpret_cast<decltype(&MPI_Init_thread)>(dlsym(RTLD_NEXT, __func__));
  return next(argc, argv, required, provided);
}
