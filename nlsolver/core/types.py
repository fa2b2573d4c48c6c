"""Names for the arrays that pass between modules. Kernels use the memory views of `interval.pxd` instead."""

from typing import Any, NamedTuple, TypeAlias

import numpy as np

# As numpy.typing's NDArray, which is slow to load and to subscript.
Shape: TypeAlias = tuple[Any, ...]
FloatArray: TypeAlias = np.ndarray[Shape, np.dtype[np.float64]]
IndexArray: TypeAlias = np.ndarray[Shape, np.dtype[np.integer]]  # of C ints wherever a kernel or HiGHS reads it
BoolArray: TypeAlias = np.ndarray[Shape, np.dtype[np.bool_]]
HashArray: TypeAlias = np.ndarray[Shape, np.dtype[np.uint64]]
RecordArray: TypeAlias = np.ndarray[Shape, np.dtype[np.void]]


class BoundChanges(NamedTuple):
    """New bounds for some columns of a box."""

    columns: IndexArray
    lower: FloatArray
    upper: FloatArray


class RowArrays(NamedTuple):
    """Linear rows, lower <= A x <= upper, with A in compressed sparse row form."""

    lower: FloatArray
    upper: FloatArray
    starts: IndexArray
    columns: IndexArray
    weights: FloatArray

    def entry_rows(self) -> IndexArray:
        """The row of each entry of A."""
        return np.repeat(np.arange(len(self.lower), dtype=np.intc), np.diff(self.starts))


class PackedRows(NamedTuple):
    """Rows in two arrays, for keeping many small sets of them or for sending them to another process."""

    numbers: FloatArray  # lower sides, upper sides, weights
    indices: IndexArray  # starts with the end, tags, columns
    row_count: int
