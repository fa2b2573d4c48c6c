"""A basis of HiGHS in a form that can go to another process."""

from typing import TypeAlias

import highspy

from nlsolver.backends.highs import Basis

PackedBasis: TypeAlias = tuple[bytes, bytes] | None

_BASIS_STATUSES = {int(status): status for status in highspy.HighsBasisStatus.__members__.values()}


def packed_basis(basis: Basis) -> PackedBasis:
    return (bytes(map(int, basis.col_status)), bytes(map(int, basis.row_status))) if basis.valid else None


def unpacked_basis(packed: PackedBasis) -> Basis:
    basis = highspy.HighsBasis()
    if packed is not None:
        basis.col_status, basis.row_status = ([_BASIS_STATUSES[code] for code in codes] for codes in packed)
        basis.valid = True
        basis.alien = False
    return basis
