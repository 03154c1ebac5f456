// libint's Engine, for programs that are built with LIBINT2_DOES_NOT_INLINE_ENGINE.
#include <boys/libint.hpp>

#include <libint2/engine.impl.h>
