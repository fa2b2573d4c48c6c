cimport cython

@cython.final
@cython.no_gc
cdef class Node:
    cdef readonly str op
    cdef readonly tuple args, weights
    cdef readonly object value
    cdef Py_hash_t _hash

    cdef Py_hash_t _digest(self)

cdef class Graph:
    cdef public list nodes, black_boxes
    cdef dict _known, _variables
    cdef Py_ssize_t _leading

    cpdef intern(self, Node node)
    cpdef variable(self, index)
    cpdef constant(self, double value)
    cpdef constant_value(self, Py_ssize_t expression)
    cpdef sum_of(self, dict terms, double constant=*)
