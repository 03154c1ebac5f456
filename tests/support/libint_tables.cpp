// libint's tables, which one file of a program must define.
#include <libint2/boys.h>
#include <libint2/statics_definition.h>
