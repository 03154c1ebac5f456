// Hunts for the largest error: random sampling, then a local search from the worst points found.
//
//   boys_hunt DOMAIN [arguments] [seed]
#include "hunt.hpp"

#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>

int main(int argc, char** argv) {
  const std::map<std::string, bool (*)(hunt::plan)> domains = {
      {"real", hunt::real},
      {"floats", hunt::floats},
      {"device-floats", hunt::device_floats},
      {"off-grid", hunt::off_grid},
      {"complex", hunt::complex},
      {"long", hunt::long_double},
      {"quad", hunt::quad},
      {"attenuated", hunt::attenuated},
      {"yukawa", hunt::yukawa},
      {"truncated", hunt::truncated},
      {"imaginary", hunt::imaginary},
      {"erf", hunt::erf},
      {"rys", hunt::rys},
      {"complex-rys", hunt::complex_rys},
      {"singular-rys", hunt::singular_rys},
      {"yukawa-rys", hunt::yukawa_rys}};
  const auto chosen = domains.find(argc > 1 ? argv[1] : "");
  if (chosen == domains.end()) {
    std::fputs("usage: boys_hunt DOMAIN [arguments] [seed]\nThe domains are:", stderr);
    for (const auto& domain : domains) {
      std::fprintf(stderr, " %s", domain.first.c_str());
    }
    std::fputs("\n", stderr);
    return 2;
  }
  const hunt::plan work{argc > 2 ? std::strtod(argv[2], nullptr) : 1e5,
                        argc > 3 ? std::strtoull(argv[3], nullptr, 10) : 1};
  return chosen->second(work) ? 0 : 1;
}
