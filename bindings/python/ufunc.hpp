// F as a NumPy ufunc.
#pragma once

#include "families.hpp"
#include "numbers.hpp"
#include "signals.hpp"

#include <cstdint>
#include <cstdio>
#include <cstring>
#include <utility>
#include <vector>

namespace binding {

// A batch finds every order up to n. Up to here that still beats finding the last one alone.
inline constexpr int top_batched_order = 12;

// An order that is out of range stays so.
template <class Order> int order_at(const char* place) {
  const Order n = *reinterpret_cast<const Order*>(place);
  return static_cast<std::uint64_t>(n) <= boys::max_order ? static_cast<int>(n) : -1;
}

// Between NumPy's numbers, `step` bytes apart, and doubles side by side.
template <class Real, std::size_t Parts>
const double* gather(const char* from, npy_intp step, std::size_t count, double* room) {
  if (std::is_same_v<Real, double> && step == sizeof(double[Parts])) {
    return reinterpret_cast<const double*>(from);
  }
  for (std::size_t i = 0; i < count; ++i, from += step) {
    std::copy_n(reinterpret_cast<const Real*>(from), Parts, room + Parts * i);
  }
  return room;
}

template <class Real, std::size_t Parts>
void scatter(const double* from, std::size_t count, char* to, npy_intp step) {
  if (std::is_same_v<Real, double> && step == sizeof(double[Parts])) {
    std::memcpy(to, from, count * sizeof(double[Parts]));
    return;
  }
  for (std::size_t i = 0; i < count; ++i, to += step) {
    for (std::size_t part = 0; part < Parts; ++part) {
      reinterpret_cast<Real*>(to)[part] = static_cast<Real>(*from++);
    }
  }
}

// Takes the elements in runs of one order. `data` points to the family.
template <class Order, class Real, std::size_t Parts>
void loop(char** operands, const npy_intp* size, const npy_intp* steps, void* data) {
  const family& which = *static_cast<const family*>(data);
  const functions& f = which.values;
  const int last = which.has_parameter ? 3 : 2;
  const signal_watch signals;
  scratch table;
  double room[2][Parts * scratch::longest];
  for (npy_intp done = 0; done < *size;) {
    const auto at = [&](int operand, std::size_t i = 0) {
      return operands[operand] + (done + static_cast<npy_intp>(i)) * steps[operand];
    };
    const int n = order_at<Order>(at(0));
    const bool may_batch = n >= 0 && n <= top_batched_order;
    const std::size_t most =
        std::min(scratch::capacity(may_batch ? n : 0), static_cast<std::size_t>(*size - done));
    std::size_t count = steps[0] == 0 ? most : 1;
    while (count < most && order_at<Order>(at(0, count)) == n) {
      ++count;
    }
    if (signals.must_stop(count)) {
      break;
    }
    const inputs in{gather<Real, Parts>(at(1), steps[1], count, room[0]),
                    which.has_parameter ? gather<Real, Parts>(at(2), steps[2], count, room[1])
                                        : nullptr,
                    count};
    const double* results = table.data();
    if (may_batch && count >= 4) {
      f.all_orders[Parts - 1](n, in, table.data(), count);
      results += Parts * count * static_cast<std::size_t>(n);
    } else {
      f.one_order[Parts - 1](n, in, table.data(), count);
    }
    scatter<Real, Parts>(results, count, at(last), steps[last]);
    done += static_cast<npy_intp>(count);
  }
  forget_exceptions();
}

// NumPy's own choice would give float32 for a short integer.
inline int choose_types(PyUFuncObject* ufunc, NPY_CASTING casting, PyArrayObject** operands,
                        PyObject* asked, PyArray_Descr** types) {
  const int order = PyArray_TYPE(operands[0]);
  if (!PyTypeNum_ISINTEGER(order) && order != NPY_BOOL) {
    PyErr_Format(PyExc_TypeError, "the order must be an integer of at most 64 bits, and not %S",
                 PyArray_DESCR(operands[0]));
    return -1;
  }
  int type = result_type(operands + 1, ufunc->nin - 1, ufunc->nin == 2);
  if (type < 0) {
    return -1;
  }
  // `asked` has a type or None for each operand. The last is that of dtype=.
  for (int k = 1; asked != nullptr && k < ufunc->nargs && k < PyTuple_Size(asked); ++k) {
    if (PyObject* const one = PyTuple_GetItem(asked, k); PyArray_DescrCheck(one)) {
      type = reinterpret_cast<PyArray_Descr*>(one)->type_num;
    }
  }
  const bool needs_all_bits = PyTypeNum_ISUNSIGNED(order) && PyArray_ITEMSIZE(operands[0]) == 8;
  for (int k = 0; k < ufunc->nargs; ++k) {
    types[k] = PyArray_DescrFromType(k > 0 ? type : needs_all_bits ? NPY_UINT64 : NPY_INT64);
  }
  if (PyUFunc_ValidateCasting(ufunc, casting, operands, types) == 0) {
    return 0;
  }
  for (int k = 0; k < ufunc->nargs; ++k) {
    Py_CLEAR(types[k]);
  }
  return -1;
}

inline bool is_single(PyObject* given) {
  if (PyArray_Check(given)) {
    const int type = PyArray_TYPE(reinterpret_cast<PyArrayObject*>(given));
    return type == NPY_FLOAT || type == NPY_HALF;
  }
  return PyArray_IsScalar(given, Float) || PyArray_IsScalar(given, Half);
}

// Whether dtype= or signature= is among these keywords.
inline bool sets_type(PyObject* keywords) {
  for (Py_ssize_t k = 0; keywords != nullptr && k < PyTuple_GET_SIZE(keywords); ++k) {
    for (const char* name : {"dtype", "signature", "sig"}) {
      if (PyUnicode_CompareWithASCIIString(PyTuple_GET_ITEM(keywords, k), name) == 0) {
        return true;
      }
    }
  }
  return false;
}

inline vectorcallfunc numpy_call = nullptr;

// A screened F rounds a Python number beside a float32 before NumPy sees it. NumPy 1 cannot tell it
// from a float64 afterwards, and NumPy 2 would warn of an overflow.
inline PyObject* call_rounded(PyObject* ufunc, PyObject* const* given, std::size_t size,
                              PyObject* keywords) {
  const Py_ssize_t count = PyVectorcall_NARGS(size);
  const int weak = is_python_number(given[1]) ? 1 : 2;
  if (!is_python_number(given[weak]) || !is_single(given[3 - weak]) || sets_type(keywords)) {
    return numpy_call(ufunc, given, size, keywords);
  }
  const double value = PyFloat_AsDouble(given[weak]);
  const owned<PyObject> rounded(PyErr_Occurred() == nullptr ? PyArrayScalar_New(Float) : nullptr);
  if (!rounded) {
    return nullptr;
  }
  PyArrayScalar_ASSIGN(rounded.get(), Float, static_cast<float>(value));
  std::vector<PyObject*> changed(given, given + count +
                                            (keywords != nullptr ? PyTuple_GET_SIZE(keywords) : 0));
  changed[static_cast<std::size_t>(weak)] = rounded.get();
  return numpy_call(ufunc, changed.data(), static_cast<std::size_t>(count), keywords);
}

inline PyObject* call_screened(PyObject* ufunc, PyObject* const* given, std::size_t size,
                               PyObject* keywords) {
  if (PyVectorcall_NARGS(size) < 3) {
    return numpy_call(ufunc, given, size, keywords); // for its error
  }
  return with_mask("broadcast", call_rounded(ufunc, given, size, keywords), given[1], given[2]);
}

// What a ufunc keeps pointers to.
struct ufunc_storage {
  void* data[8];
  char types[8 * 4];
  char doc[512];
};

inline PyObject* make_ufunc(const family& which, ufunc_storage& own) {
  // The real loops come first, since the screened operators have no others.
  static PyUFuncGenericFunction loops[] = {
      loop<std::int64_t, float, 1>,   loop<std::uint64_t, float, 1>, loop<std::int64_t, double, 1>,
      loop<std::uint64_t, double, 1>, loop<std::int64_t, float, 2>,  loop<std::uint64_t, float, 2>,
      loop<std::int64_t, double, 2>,  loop<std::uint64_t, double, 2>};
  constexpr char numbers[] = {NPY_FLOAT, NPY_DOUBLE, NPY_CFLOAT, NPY_CDOUBLE};
  std::snprintf(own.doc, sizeof own.doc,
                "%s\n\nThe arguments broadcast. An order n outside 0 to %d gives NaN.\n\n"
                ">>> import boys\n>>> print(f\"{%s:.6g}\")\n%s\n",
                which.definition, which.max_order, which.example, which.prints);
  const int arguments = which.has_parameter ? 3 : 2;
  const int count = which.has_parameter ? 4 : 8;
  char* type = own.types;
  for (int k = 0; k < count; ++k) {
    own.data[k] = const_cast<family*>(&which);
    *type++ = k % 2 == 0 ? NPY_INT64 : NPY_UINT64;
    type = std::fill_n(type, arguments, numbers[k / 2]);
  }
  PyObject* const ufunc = PyUFunc_FromFuncAndData(loops, own.data, own.types, count, arguments, 1,
                                                  PyUFunc_None, "F", own.doc, 0);
  if (auto* const made = reinterpret_cast<PyUFuncObject*>(ufunc)) {
    made->type_resolver = choose_types;
    if (which.has_parameter) {
      numpy_call = std::exchange(made->vectorcall, call_screened);
    }
  }
  return ufunc;
}

} // namespace binding
