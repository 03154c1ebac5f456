// The extension module boys._core.
#include "tables.hpp"
#include "ufunc.hpp"

namespace binding {
namespace {

constexpr const char* ufunc_docs[family_count] = {
    R"(F(n, z): the Boys function, the integral of t^(2n) exp(-z t^2) from 0 to 1.

The arguments broadcast. An order n outside 0 to 128 gives NaN.

>>> import boys
>>> print(f"{boys.F(1, 1.5):.6g}")
0.14674
)",
    R"(F(n, z): exp(z) F_n(z), which stays in range where Re z is very negative.

The arguments broadcast. An order n outside 0 to 128 gives NaN.

>>> import boys
>>> print(f"{boys.scaled.F(1, -800.0):.6g}")
0.000624609
)",
    R"(F(n, x, s): the integral of t^(2n) exp(-x t^2) from 0 to sqrt(s), for erf(omega r)/r.

The arguments broadcast. An order n outside 0 to 128 gives NaN.

>>> import boys
>>> print(f"{boys.long_range.F(1, 3.0, 0.25):.6g}")
0.0270951
)",
    R"(F(n, x, s): the integral of t^(2n) exp(-x t^2) from sqrt(s) to 1, for erfc(omega r)/r.

The arguments broadcast. An order n outside 0 to 128 gives NaN.

>>> import boys
>>> print(f"{boys.short_range.F(1, 3.0, 0.25):.6g}")
0.0486643
)",
    R"(F(n, x, u): Ten-no's G_n(x, u), for exp(-zeta r)/r.

The arguments broadcast. An order n outside 0 to 128 gives NaN.

>>> import boys
>>> print(f"{boys.yukawa.F(1, 1.0, 0.25):.6g}")
0.134319
)",
    R"(F(n, x, u): sqrt(u) (G_(n-1) - G_n), for exp(-zeta r).

The arguments broadcast. An order n outside 0 to 128 gives NaN.

>>> import boys
>>> print(f"{boys.slater.F(1, 1.0, 0.25):.6g}")
0.0657587
)"};

template <PyObject* (*Table)(int, PyObject*, PyObject*, PyObject*)>
PyObject* method(PyObject* /*module*/, PyObject* given) {
  int which = 0;
  PyObject* n = nullptr;
  PyObject* z = nullptr;
  PyObject* parameter = Py_None;
  if (PyArg_ParseTuple(given, "iOO|O", &which, &n, &z, &parameter) == 0) {
    return nullptr;
  }
  if (which < 0 || which >= family_count) {
    return PyErr_Format(PyExc_ValueError, "there is no family %d", which);
  }
  return Table(which, n, z, parameter);
}

PyMethodDef methods[] = {{"orders", method<table_of_orders>, METH_VARARGS,
                          "orders(family, n, z, parameter=None, /)\n--\n\nF_all."},
                         {"rules", method<table_of_rules>, METH_VARARGS,
                          "rules(family, n, z, parameter=None, /)\n--\n\nrys_roots."},
                         {}};

PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, "boys._core", nullptr, -1, methods, nullptr, nullptr, nullptr, nullptr};

PyObject* make_module() {
  owned<PyObject> module(PyModule_Create(&definition));
  const owned<PyObject> ufuncs(PyTuple_New(family_count));
  const owned<PyObject> version(
      PyUnicode_FromFormat("%d.%d.%d", BOYS_VERSION_MAJOR, BOYS_VERSION_MINOR, BOYS_VERSION_PATCH));
  if (!module || !ufuncs || !version) {
    return nullptr;
  }
  for (int which = 0; which < family_count; ++which) {
    PyObject* const ufunc = make_ufunc(which, ufunc_docs[which]);
    if (ufunc == nullptr || PyTuple_SetItem(ufuncs.get(), which, ufunc) != 0) {
      return nullptr;
    }
  }
  const bool added = PyModule_AddObjectRef(module.get(), "ufuncs", ufuncs.get()) == 0 &&
                     PyModule_AddObjectRef(module.get(), "version", version.get()) == 0;
  return added ? module.release() : nullptr;
}

} // namespace
} // namespace binding

PyMODINIT_FUNC PyInit__core() { // NOLINT(bugprone-reserved-identifier): Python's name
  import_array();
  import_umath();
  return binding::make_module();
}
