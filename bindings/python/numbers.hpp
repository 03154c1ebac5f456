// NumPy's headers, and the types in which the package computes.
#pragma once

#define PY_SSIZE_T_CLEAN
#define NPY_NO_DEPRECATED_API NPY_1_22_API_VERSION
#include <Python.h>
#include <numpy/arrayobject.h>
#include <numpy/arrayscalars.h>
#include <numpy/ufuncobject.h>

#include <boys/detail/types/status.hpp>

#include <algorithm>
#include <cfenv>
#include <memory>

namespace binding {

struct release {
  void operator()(void* object) const { Py_XDECREF(static_cast<PyObject*>(object)); }
};
template <class T> using owned = std::unique_ptr<T, release>;

// Such a number takes the precision of the other argument.
inline bool is_python_number(PyObject* given) {
  return PyFloat_CheckExact(given) || PyLong_CheckExact(given);
}

// The type of F for these arguments, or -1 with a TypeError.
inline int result_type(PyArrayObject** arguments, int count, bool takes_complex) {
  for (int k = 0; k < count; ++k) {
    const int type = PyArray_TYPE(arguments[k]);
    if (!PyTypeNum_ISNUMBER(type) || type == NPY_LONGDOUBLE || type == NPY_CLONGDOUBLE ||
        (PyTypeNum_ISCOMPLEX(type) && !takes_complex)) {
      PyErr_Format(PyExc_TypeError,
                   "boys takes %s numbers of at most double precision here, and not %S",
                   takes_complex ? "real or complex" : "real", PyArray_DESCR(arguments[k]));
      return -1;
    }
  }
  const owned<PyArray_Descr> common(PyArray_ResultType(count, arguments, 0, nullptr));
  if (!common) {
    return -1;
  }
  const int type = common->type_num;
  return type == NPY_HALF                                       ? NPY_FLOAT
         : PyTypeNum_ISFLOAT(type) || PyTypeNum_ISCOMPLEX(type) ? type
                                                                : NPY_DOUBLE;
}

// Passes a result, which may be null, through that function of _masks.py if there may be a mask.
inline PyObject* with_mask(const char* function, PyObject* result, PyObject* z, PyObject* parameter,
                           PyObject* out = Py_None) {
  const auto may_have = [](PyObject* a) { return PyArray_Check(a) && !PyArray_CheckExact(a); };
  const auto has_own = [&] { // Only an out= may.
    return PyTuple_Check(result)
               ? may_have(PyTuple_GET_ITEM(result, 0)) || may_have(PyTuple_GET_ITEM(result, 1))
               : may_have(result);
  };
  if (result == nullptr || !(may_have(z) || may_have(parameter) || (out != Py_None && has_own()))) {
    return result;
  }
  const owned<PyObject> bare(result);
  const owned<PyObject> masks(PyImport_ImportModule("boys._masks"));
  return masks ? PyObject_CallMethod(masks.get(), function, "OOOO", result, out, z, parameter)
               : nullptr;
}

// Room for the orders of some arguments, on the stack.
class scratch {
public:
  static constexpr std::size_t longest = 256;

  // How many arguments fit: whole vectors of them.
  static std::size_t capacity(int n) {
    return std::min(longest, numbers / static_cast<std::size_t>(n + 1) / 8 * 8);
  }

  double* data() { return parts_; }

private:
  static constexpr std::size_t numbers = 2048;
  alignas(64) double parts_[2 * numbers];
};

// An infinite or vanishing result is an answer, as in SciPy, and so gives no warning.
inline void forget_exceptions() {
  constexpr int warned = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;
  if (std::fetestexcept(warned) != 0) {
    std::feclearexcept(warned);
  }
}

} // namespace binding
