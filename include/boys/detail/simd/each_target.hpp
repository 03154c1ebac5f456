// Compiles the file named by BOYS_DETAIL_FILE once for each instruction set, each time in that
// set's namespace and with its instructions allowed. BOYS_DETAIL_VECTORS_ONLY leaves out the
// portable one. No include guard, by design.

namespace boys::detail {
inline namespace BOYS_BUILD {

#ifndef BOYS_DETAIL_VECTORS_ONLY
namespace portable {
#include BOYS_DETAIL_FILE
}
#endif

#ifdef BOYS_DETAIL_X86
BOYS_DETAIL_PUSH_AVX2
namespace avx2 {
#include BOYS_DETAIL_FILE
}
BOYS_DETAIL_POP_TARGET
#endif

#ifdef BOYS_DETAIL_AVX512
BOYS_DETAIL_PUSH_AVX512
namespace avx512 {
#include BOYS_DETAIL_FILE
}
BOYS_DETAIL_POP_TARGET
#endif

#ifdef BOYS_DETAIL_NEON
namespace neon {
#include BOYS_DETAIL_FILE
}
#endif

} // namespace BOYS_BUILD
} // namespace boys::detail

#undef BOYS_DETAIL_FILE
#undef BOYS_DETAIL_VECTORS_ONLY
