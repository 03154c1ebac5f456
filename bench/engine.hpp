// libint's Engine, without and with the adapter, on quartets of angular momentum l.
#pragma once

#include "harness.hpp"

namespace bench {

contestant stock_engine(int l, std::size_t quartets);
contestant adapted_engine(int l, std::size_t quartets);

} // namespace bench
