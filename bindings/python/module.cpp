// The extension module boys._core.
#include "tables.hpp"
#include "ufunc.hpp"

namespace binding {
namespace {

constexpr rule_functions no_rules{};

const family families[] = {
    {"plain", false, boys::max_order, plain_functions, plain_rules,
     "F(n, z): the Boys function, the integral of t^(2n) exp(-z t^2) from 0 to 1.",
     "boys.F(1, 1.5)", "0.14674"},
    {"scaled", false, boys::max_order, scaled_functions, scaled_rules,
     "F(n, z): exp(z) F_n(z), which stays in range where Re z is very negative.",
     "boys.scaled.F(1, -800.0)", "0.000624609"},
    {"long_range", true, boys::max_order, long_range_functions, long_range_rules,
     "F(n, x, s): the integral of t^(2n) exp(-x t^2) from 0 to sqrt(s), for erf(omega r)/r.",
     "boys.long_range.F(1, 3.0, 0.25)", "0.0270951"},
    {"short_range", true, boys::max_order, short_range_functions, short_range_rules,
     "F(n, x, s): the integral of t^(2n) exp(-x t^2) from sqrt(s) to 1, for erfc(omega r)/r.",
     "boys.short_range.F(1, 3.0, 0.25)", "0.0486643"},
    {"yukawa", true, boys::max_order, yukawa_functions, yukawa_rules,
     "F(n, x, u): Ten-no's G_n(x, u), for exp(-zeta r)/r.", "boys.yukawa.F(1, 1.0, 0.25)",
     "0.134319"},
    {"slater", true, boys::max_order, slater_functions, slater_rules,
     "F(n, x, u): sqrt(u) (G_(n-1) - G_n), for exp(-zeta r).", "boys.slater.F(1, 1.0, 0.25)",
     "0.0657587"},
    {"truncated", true, boys::max_truncated_order, truncated_functions, no_rules,
     "F(n, x, r): what takes the place of F_n(x) for the Coulomb operator cut off at a radius.",
     "boys.truncated.F(1, 1.0, 1.5)", "0.278509"}};

template <PyObject* (*Table)(const family&, PyObject*, PyObject*, PyObject*, PyObject*)>
PyObject* method(PyObject* /*module*/, PyObject* given) {
  const char* name = nullptr;
  PyObject* n = nullptr;
  PyObject* z = nullptr;
  PyObject* parameter = Py_None;
  PyObject* out = Py_None;
  if (PyArg_ParseTuple(given, "sOO|OO", &name, &n, &z, &parameter, &out) == 0) {
    return nullptr;
  }
  for (const family& which : families) {
    if (std::strcmp(which.name, name) == 0) {
      return with_mask("keep", Table(which, n, z, parameter, out), z, parameter, out);
    }
  }
  return PyErr_Format(PyExc_ValueError, "there is no family %s", name);
}

PyObject* set_main_thread(PyObject* /*module*/, PyObject* thread) {
  main_thread = PyLong_AsUnsignedLong(thread);
  return PyErr_Occurred() == nullptr ? Py_NewRef(Py_None) : nullptr;
}

PyObject* name_instruction_set(PyObject* /*module*/, PyObject* /*nothing*/) {
  return PyUnicode_FromString(instruction_set());
}

// For Numba: {(family, function, is_complex): (highest n, address of at_one, of at_many)}.
PyObject* list_routines(PyObject* /*module*/, PyObject* /*nothing*/) {
  owned<PyObject> all(PyDict_New());
  const auto add = [&](const family& which, const char* function, int is_complex, int most,
                       const routine& code) {
    if (code.one == nullptr) {
      return true;
    }
    const auto address = [](auto* f) { return PyLong_FromVoidPtr(reinterpret_cast<void*>(f)); };
    const owned<PyObject> key(
        Py_BuildValue("ssO", which.name, function, is_complex != 0 ? Py_True : Py_False));
    const owned<PyObject> value(
        key ? Py_BuildValue("iNN", most, address(code.one), address(code.many)) : nullptr);
    return value && PyDict_SetItem(all.get(), key.get(), value.get()) == 0;
  };
  for (const family& which : families) {
    for (const int k : {0, 1}) {
      if (!all || !add(which, "F", k, which.max_order, which.values.one_order[k]) ||
          !add(which, "F_all", k, which.max_order, which.values.all_orders[k]) ||
          !add(which, "rys_roots", k, k == 0 ? boys::max_roots : boys::max_complex_roots,
               which.rules.of[k])) {
        return nullptr;
      }
    }
  }
  return all.release();
}

PyMethodDef methods[] = {{"orders", method<table_of_orders>, METH_VARARGS,
                          "orders(family, n, z, parameter=None, out=None, /)\n--\n\nF_all."},
                         {"rules", method<table_of_rules>, METH_VARARGS,
                          "rules(family, n, z, parameter=None, out=None, /)\n--\n\nrys_roots."},
                         {"set_main_thread", set_main_thread, METH_O,
                          "set_main_thread(ident, /)\n--\n\nIts long calls answer signals."},
                         {"instruction_set", name_instruction_set, METH_NOARGS,
                          "instruction_set()\n--\n\nWhat the batches run on."},
                         {"routines", list_routines, METH_NOARGS,
                          "routines()\n--\n\nThe addresses that compiled code calls."},
                         {}};

PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "boys._core", nullptr, -1, methods, nullptr, nullptr, nullptr, nullptr};

PyObject* make_module() {
  owned<PyObject> module(PyModule_Create(&definition));
  const owned<PyObject> ufuncs(PyDict_New());
  const owned<PyObject> version(
      PyUnicode_FromFormat("%d.%d.%d", BOYS_VERSION_MAJOR, BOYS_VERSION_MINOR, BOYS_VERSION_PATCH));
  if (!module || !ufuncs || !version) {
    return nullptr;
  }
#ifdef Py_GIL_DISABLED
  // Calls share nothing that changes, but for what signals.hpp keeps to one thread.
  if (PyUnstable_Module_SetGIL(module.get(), Py_MOD_GIL_NOT_USED) != 0) {
    return nullptr;
  }
#endif
  static ufunc_storage kept[std::size(families)];
  for (const family& which : families) {
    const owned<PyObject> ufunc(make_ufunc(which, kept[&which - families]));
    if (!ufunc || PyDict_SetItemString(ufuncs.get(), which.name, ufunc.get()) != 0) {
      return nullptr;
    }
  }
  const bool added =
      PyModule_AddObjectRef(module.get(), "ufuncs", ufuncs.get()) == 0 &&
      PyModule_AddObjectRef(module.get(), "version", version.get()) == 0 &&
      PyModule_AddIntConstant(module.get(), "max_order", boys::max_order) == 0 &&
      PyModule_AddIntConstant(module.get(), "max_truncated_order", boys::max_truncated_order) == 0;
  return added ? module.release() : nullptr;
}

} // namespace
} // namespace binding

PyMODINIT_FUNC PyInit__core() { // NOLINT(bugprone-reserved-identifier): Python's name
  import_array();
  import_umath();
  return binding::make_module();
}
