// Where a result of F_all or rys_roots goes: to a new array, or to the caller's out=.
#pragma once

#include "numbers.hpp"

#include <cstdint>
#include <utility>
#include <vector>

namespace binding {

// The first byte of an array that is not empty, and the one after its last.
inline std::pair<std::intptr_t, std::intptr_t> extent(PyArrayObject* array) {
  auto low = reinterpret_cast<std::intptr_t>(PyArray_DATA(array));
  auto high = low + PyArray_ITEMSIZE(array);
  for (int axis = 0; axis < PyArray_NDIM(array); ++axis) {
    const npy_intp span = (PyArray_DIM(array, axis) - 1) * PyArray_STRIDE(array, axis);
    (span < 0 ? low : high) += span;
  }
  return {low, high};
}

// Either may be null. Arrays that only interleave count too.
inline bool may_overlap(PyArrayObject* a, PyArrayObject* b) {
  return a != nullptr && b != nullptr && PyArray_SIZE(a) != 0 && PyArray_SIZE(b) != 0 &&
         extent(a).first < extent(b).second && extent(b).first < extent(a).second;
}

class output {
public:
  // `out` is None, or must suit a result of that shape and type. Returns false with an error.
  // The kernels write straight to it if they can, and if it is clear of the arguments.
  bool prepare(PyObject* out, const std::vector<npy_intp>& shape, int type, PyArrayObject* z,
               PyArrayObject* parameter) {
    if (out != Py_None) {
      if (!suits(out, shape, type)) {
        return false;
      }
      given_ = reinterpret_cast<PyArrayObject*>(out);
      if (PyArray_TYPE(given_) == type && PyArray_ISCARRAY(given_) && !may_overlap(given_, z) &&
          !may_overlap(given_, parameter)) {
        return true;
      }
    }
    own_.reset(PyArray_SimpleNew(static_cast<int>(shape.size()), shape.data(), type));
    return own_ != nullptr;
  }

  template <class T> [[nodiscard]] T* data() const {
    return static_cast<T*>(PyArray_DATA(own_ ? own() : given_));
  }

  // The result, once it is written, or null with an error.
  owned<PyObject> finish() {
    if (given_ == nullptr) {
      return std::move(own_);
    }
    const bool failed = own_ && PyArray_CopyInto(given_, own()) != 0;
    return owned<PyObject>(failed ? nullptr : Py_NewRef(reinterpret_cast<PyObject*>(given_)));
  }

  // Whether two results have places of their own. If not, there is an error.
  [[nodiscard]] bool is_apart_from(const output& other) const {
    if (!may_overlap(given_, other.given_)) {
      return true;
    }
    const owned<PyObject> numpy(PyImport_ImportModule("numpy"));
    const owned<PyObject> shares(
        numpy ? PyObject_CallMethod(numpy.get(), "shares_memory", "OO", given_, other.given_)
              : nullptr);
    if (shares && PyObject_IsTrue(shares.get()) != 0) {
      PyErr_SetString(PyExc_ValueError, "the two arrays of out overlap");
    }
    return PyErr_Occurred() == nullptr;
  }

private:
  static bool suits(PyObject* out, const std::vector<npy_intp>& shape, int type) {
    if (!PyArray_Check(out)) {
      PyErr_Format(PyExc_TypeError, "out must be a NumPy array, and not %s", Py_TYPE(out)->tp_name);
      return false;
    }
    auto* const array = reinterpret_cast<PyArrayObject*>(out);
    const owned<PyArray_Descr> result(PyArray_DescrFromType(type));
    if (!PyTypeNum_ISNUMBER(PyArray_TYPE(array)) ||
        PyArray_CanCastTypeTo(result.get(), PyArray_DESCR(array), NPY_SAME_KIND_CASTING) == 0) {
      PyErr_Format(PyExc_TypeError, "an out of %S cannot hold a result of %S", PyArray_DESCR(array),
                   result.get());
      return false;
    }
    const npy_intp* const has = PyArray_DIMS(array);
    if (!std::equal(shape.begin(), shape.end(), has, has + PyArray_NDIM(array))) {
      const owned<PyObject> wanted(
          PyArray_IntTupleFromIntp(static_cast<int>(shape.size()), shape.data()));
      if (wanted) {
        PyErr_Format(PyExc_ValueError, "out must have the shape %S", wanted.get());
      }
      return false;
    }
    return PyArray_FailUnlessWriteable(array, "out") == 0;
  }

  [[nodiscard]] PyArrayObject* own() const { return reinterpret_cast<PyArrayObject*>(own_.get()); }

  PyArrayObject* given_ = nullptr;
  owned<PyObject> own_;
};

// The arrays in out=, each of which may be None. As for a ufunc, it is a tuple, or one result's
// array alone. Returns false with an error.
template <std::size_t Count> bool unpack(PyObject* out, PyObject* (&arrays)[Count]) {
  if (out == Py_None || (Count == 1 && !PyTuple_Check(out))) {
    std::fill_n(arrays, Count, out);
    return true;
  }
  if (!PyTuple_Check(out) || PyTuple_GET_SIZE(out) != Count) {
    PyErr_SetString(PyTuple_Check(out) ? PyExc_ValueError : PyExc_TypeError,
                    "out must be a tuple with an array for each result");
    return false;
  }
  std::copy_n(PySequence_Fast_ITEMS(out), Count, arrays);
  return true;
}

} // namespace binding
