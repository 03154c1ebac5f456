// F_all and rys_roots: results with one more axis than their arguments.
#pragma once

#include "families.hpp"
#include "numbers.hpp"
#include "output.hpp"
#include "signals.hpp"

#include <vector>

namespace binding {

// n, or -1 with an error.
inline int checked_count(PyObject* given, int least, int most) {
  const Py_ssize_t n = PyNumber_AsSsize_t(given, nullptr); // It clips a huge one.
  if (n == -1 && PyErr_Occurred() != nullptr) {
    return -1;
  }
  if (n < least || n > most) {
    PyErr_Format(PyExc_ValueError, "n must be from %d to %d", least, most);
    return -1;
  }
  return static_cast<int>(n);
}

// One or two arguments, broadcast together, and read in pieces as doubles.
class arguments {
public:
  // Returns the type of F for them, or -1 with an error.
  int take(const family& which, PyObject* z, PyObject* parameter) {
    count_ = which.has_parameter ? 2 : 1;
    PyObject* const given[] = {z, parameter};
    PyArrayObject* deciding[2] = {};
    int strong = 0;
    for (int k = 0; k < count_; ++k) {
      const bool is_integer = PyLong_CheckExact(given[k]); // It may be too long for NumPy's.
      arrays_[k].reset(reinterpret_cast<PyArrayObject*>(
          PyArray_FromAny(given[k], is_integer ? PyArray_DescrFromType(NPY_DOUBLE) : nullptr, 0, 0,
                          NPY_ARRAY_ENSUREARRAY, nullptr)));
      if (!arrays_[k]) {
        return -1;
      }
      if (!is_python_number(given[k])) {
        deciding[strong++] = arrays_[k].get();
      }
    }
    return strong == 0 ? NPY_DOUBLE : result_type(deciding, strong, !which.has_parameter);
  }

  // For results of that type, and pieces of at most that length. Returns false with an error.
  bool start(int result, npy_intp piece) {
    const int wanted = PyTypeNum_ISCOMPLEX(result) ? NPY_CDOUBLE : NPY_DOUBLE;
    // NumPy 1 gives no buffer to a scalar that it has to cast, and then reads from that buffer.
    for (int k = 0; k < count_; ++k) {
      if (PyArray_NDIM(arrays_[k].get()) == 0) {
        arrays_[k].reset(reinterpret_cast<PyArrayObject*>(
            PyArray_FromArray(arrays_[k].get(), PyArray_DescrFromType(wanted),
                              NPY_ARRAY_CARRAY | NPY_ARRAY_ENSURECOPY)));
        if (!arrays_[k]) {
          return false;
        }
        // Only a scalar can be wider than the result. As in C++, it is rounded first.
        if (result == NPY_FLOAT) {
          double& value = *static_cast<double*>(PyArray_DATA(arrays_[k].get()));
          value = static_cast<float>(value);
        }
      }
    }
    PyArrayObject* arrays[] = {arrays_[0].get(), arrays_[1].get()};
    const owned<PyArray_Descr> type(PyArray_DescrFromType(wanted));
    PyArray_Descr* types[] = {type.get(), type.get()};
    constexpr npy_uint32 plain =
        NPY_ITER_READONLY | NPY_ITER_CONTIG | NPY_ITER_ALIGNED | NPY_ITER_NBO;
    npy_uint32 each[] = {plain, plain};
    iterator_.reset(NpyIter_AdvancedNew(
        count_, arrays, NPY_ITER_EXTERNAL_LOOP | NPY_ITER_BUFFERED | NPY_ITER_ZEROSIZE_OK,
        NPY_CORDER, NPY_SAME_KIND_CASTING, each, types, -1, nullptr, nullptr, piece));
    return iterator_ != nullptr;
  }

  [[nodiscard]] std::size_t size() const {
    return static_cast<std::size_t>(NpyIter_GetIterSize(iterator_.get()));
  }

  // Makes room for a result with a first axis of that length. Returns false with an error.
  bool prepare(output& result, PyObject* out, int rows, int type) const {
    int rank = 0;
    for (int k = 0; k < count_; ++k) {
      rank = std::max(rank, PyArray_NDIM(arrays_[k].get()));
    }
    std::vector<npy_intp> shape(static_cast<std::size_t>(rank) + 1, 1);
    shape[0] = rows;
    for (int k = 0; k < count_; ++k) {
      const npy_intp* const own = PyArray_DIMS(arrays_[k].get());
      const npy_intp* const end = own + PyArray_NDIM(arrays_[k].get());
      const auto tail = shape.end() - (end - own);
      std::transform(own, end, tail, tail, [](npy_intp a, npy_intp b) { return a == 1 ? b : a; });
    }
    return result.prepare(out, shape, type, arrays_[0].get(), arrays_[1].get());
  }

  // Calls work(inputs, index of the first) on each piece. Returns false with an error.
  template <class Work> bool in_pieces(Work work) {
    if (size() == 0) {
      return true;
    }
    NpyIter_IterNextFunc* const next = NpyIter_GetIterNext(iterator_.get(), nullptr);
    if (next == nullptr) {
      return false;
    }
    char** const data = NpyIter_GetDataPtrArray(iterator_.get());
    const npy_intp* const length = NpyIter_GetInnerLoopSizePtr(iterator_.get());
    PyThreadState* const state = size() > 64 ? PyEval_SaveThread() : nullptr;
    const signal_watch signals;
    std::size_t first = 0;
    do {
      const auto count = static_cast<std::size_t>(*length);
      work(inputs{reinterpret_cast<double*>(data[0]), reinterpret_cast<double*>(data[count_ - 1]),
                  count},
           first);
      first += count;
    } while (next(iterator_.get()) != 0 && !signals.must_stop(static_cast<std::size_t>(*length)));
    forget_exceptions();
    if (state != nullptr) {
      PyEval_RestoreThread(state);
    }
    return PyErr_Occurred() == nullptr;
  }

private:
  struct close {
    void operator()(NpyIter* iterator) const { NpyIter_Deallocate(iterator); }
  };
  int count_ = 0;
  owned<PyArrayObject> arrays_[2];
  std::unique_ptr<NpyIter, close> iterator_;
};

// In single precision, by way of doubles on the stack.
inline void narrow_orders(const routine& all, int n, std::size_t parts, inputs in, float* out,
                          std::size_t stride) {
  scratch table;
  for (std::size_t i = 0; i < in.count; i += scratch::capacity(n)) {
    const std::size_t count = std::min(scratch::capacity(n), in.count - i);
    all(n, {in.z + parts * i, in.parameter + i, count}, table.data(), count);
    for (std::size_t m = 0; m <= static_cast<std::size_t>(n); ++m) {
      const double* const row = table.data() + parts * m * count;
      std::transform(row, row + parts * count, out + parts * (m * stride + i),
                     [](double v) { return static_cast<float>(v); });
    }
  }
}

inline PyObject* table_of_orders(const family& which, PyObject* order, PyObject* z,
                                 PyObject* parameter, PyObject* out) {
  const int n = checked_count(order, 0, which.max_order);
  arguments given;
  const int type = n < 0 ? -1 : given.take(which, z, parameter);
  // The unscreened functions are never slow, and gain a tenth from longer pieces.
  const npy_intp piece = which.has_parameter ? signal_watch::longest_piece : NPY_BUFSIZE;
  PyObject* array[1];
  output result;
  if (type < 0 || !given.start(type, piece) || !unpack(out, array) ||
      !given.prepare(result, array[0], n + 1, type)) {
    return nullptr;
  }
  const std::size_t parts = PyTypeNum_ISCOMPLEX(type) ? 2 : 1;
  const routine& all = which.values.all_orders[parts - 1];
  const auto work = [&, stride = given.size()](inputs in, std::size_t first) {
    if (type == NPY_FLOAT || type == NPY_CFLOAT) {
      narrow_orders(all, n, parts, in, result.data<float>() + parts * first, stride);
    } else {
      all(n, in, result.data<double>() + parts * first, stride);
    }
  };
  return given.in_pieces(work) ? result.finish().release() : nullptr;
}

inline PyObject* table_of_rules(const family& which, PyObject* points, PyObject* z,
                                PyObject* parameter, PyObject* out) {
  arguments given;
  // Which limit applies depends on the type. A list is not converted only to be refused.
  const bool has_real = which.rules.of[0].many != nullptr;
  const bool has_complex = which.rules.of[1].many != nullptr;
  if (!has_real && !has_complex) {
    return PyErr_Format(PyExc_ValueError, "the family %s has no rules", which.name);
  }
  const int most = has_real ? boys::max_roots : boys::max_complex_roots;
  const Py_ssize_t wanted = PyNumber_AsSsize_t(points, nullptr);
  if (wanted == -1 && PyErr_Occurred() != nullptr) {
    return nullptr;
  }
  if (has_real && has_complex && (wanted < 1 || wanted > most)) {
    return PyErr_Format(PyExc_ValueError, "n must be from 1 to %d, or to %d for complex arguments",
                        most, boys::max_complex_roots);
  }
  const int type = checked_count(points, 1, most) < 0 ? -1 : given.take(which, z, parameter);
  const bool is_complex = !has_real || PyTypeNum_ISCOMPLEX(type);
  const int n =
      type < 0 ? -1 : checked_count(points, 1, is_complex ? boys::max_complex_roots : most);
  const int result = is_complex ? NPY_CDOUBLE : NPY_DOUBLE;
  PyObject* arrays[2];
  output roots;
  output weights;
  if (n < 0 || !given.start(result, signal_watch::longest_piece) || !unpack(out, arrays) ||
      !given.prepare(roots, arrays[0], n, result) ||
      !given.prepare(weights, arrays[1], n, result) || !roots.is_apart_from(weights)) {
    return nullptr;
  }
  const std::size_t parts = is_complex ? 2 : 1;
  const auto work = [&, stride = given.size()](inputs in, std::size_t first) {
    which.rules.of[parts - 1](n, in, roots.data<double>() + parts * first, stride,
                              weights.data<double>() + parts * first);
  };
  const owned<PyObject> r = given.in_pieces(work) ? roots.finish() : nullptr;
  const owned<PyObject> w = r ? weights.finish() : nullptr;
  return w ? PyTuple_Pack(2, r.get(), w.get()) : nullptr;
}

} // namespace binding
