"""One step of a blocked Cholesky factorisation, on matrices that lie inside other arrays.

It calls scipy's own BLAS and LAPACK by address. Unlike the usual wrappers, that copies no part of a matrix, and lets
other threads run meanwhile.
"""

import ctypes
import sys
from collections.abc import Callable
from functools import cache
from types import ModuleType
from typing import NamedTuple

import numpy as np
from scipy.linalg import cython_blas, cython_lapack

# Its low half comes first, so one width serves a BLAS of 32 bits and one of 64.
Whole = ctypes.c_int64 if sys.byteorder == "little" else ctypes.c_int
SMALL_TRIANGLE, SMALL_BLOCK = 32, 6000  # rows, entries


class Block(NamedTuple):
    """Where a matrix of doubles starts, in Fortran order. Whoever makes one keeps its array alive."""

    address: int
    stride: int  # from one column to the next

    def at(self, row: int, column: int) -> "Block":
        return Block(self.address + 8 * (row + column * self.stride), self.stride)


def eliminate(own: int, outer: int, diagonal: Block, below: Block, rest: Block, adds: bool) -> None:
    """[[A, ·], [B, C]] becomes [[L, ·], [B·L⁻ᵀ, C − B·A⁻¹·Bᵀ]], with A = L·Lᵀ. Only lower triangles count.

    A is own × own and C is outer × outer. Unless it `adds`, C is taken as zero.
    """
    _factorise(own, diagonal)
    if outer:
        divide(outer, own, below, diagonal)
        _subtract_square(outer, own, below, rest, adds)


def _factorise(size: int, block: Block) -> None:
    if size > 4 * SMALL_TRIANGLE:
        half = size // 2
        eliminate(half, size - half, block, block.at(half, 0), block.at(half, half), True)
        _factorise(size - half, block.at(half, half))
        return
    failed = Whole()
    _potrf(b"L", _whole(size), block.address, _whole(block.stride), ctypes.addressof(failed))
    if failed.value:
        raise np.linalg.LinAlgError


def divide(rows: int, size: int, block: Block, lower: Block) -> None:
    """block ← block·L⁻ᵀ. Halving turns most of it into products, which BLAS does two or three times as fast."""
    height, stride, lower_stride = _whole(rows), _whole(block.stride), _whole(lower.stride)
    if size < SMALL_TRIANGLE or rows * size < SMALL_BLOCK:
        _trsm(b"R", b"L", b"T", b"N", height, _whole(size), _ONE, lower.address, lower_stride, block.address, stride)
        return
    half = size // 16 * 8
    right = block.at(0, half)
    divide(rows, half, block, lower)
    factors = block.address, stride, lower.address + 8 * half, lower_stride
    _gemm(b"N", b"T", height, _whole(size - half), _whole(half), _MINUS_ONE, *factors, _ONE, right.address, stride)
    divide(rows, size - half, right, lower.at(half, half))


def substitute(cases: int, own: int, outer: int, known: Block, diagonal: Block, below: Block, forward: bool) -> None:
    """One step of L·y = b, or of Lᵀ·x = y. `known` has a row for each case, and its own columns come first."""
    height, stride, rest = _whole(cases), _whole(known.stride), known.at(0, own).address
    triangle = _whole(own), _ONE, diagonal.address, _whole(diagonal.stride), known.address, stride
    coupling = below.address, _whole(below.stride), _ONE
    if forward:
        _trsm(b"R", b"L", b"T", b"N", height, *triangle)
        _gemm(
            b"N", b"T", height, _whole(outer), _whole(own), _MINUS_ONE, known.address, stride, *coupling, rest, stride
        )
    else:
        _gemm(
            b"N", b"N", height, _whole(own), _whole(outer), _MINUS_ONE, rest, stride, *coupling, known.address, stride
        )
        _trsm(b"R", b"L", b"N", b"N", height, *triangle)


def _subtract_square(size: int, width: int, block: Block, target: Block, adds: bool) -> None:
    square = _whole(size), _whole(width), _MINUS_ONE, block.address, _whole(block.stride)
    _syrk(b"L", b"N", *square, _ONE if adds else _ZERO, target.address, _whole(target.stride))


def _routine(module: ModuleType, name: str, arguments: int) -> Callable[..., None]:
    capsule, pointer = module.__pyx_capi__[name], ctypes.c_void_p
    name_of = ctypes.PYFUNCTYPE(pointer, ctypes.py_object)(("PyCapsule_GetName", ctypes.pythonapi))
    content_of = ctypes.PYFUNCTYPE(pointer, ctypes.py_object, pointer)(("PyCapsule_GetPointer", ctypes.pythonapi))
    return ctypes.CFUNCTYPE(None, *[pointer] * arguments)(content_of(capsule, name_of(capsule)))


@cache
def _whole(number: int) -> object:
    return ctypes.byref(Whole(number))


_ZERO, _ONE, _MINUS_ONE = (ctypes.byref(ctypes.c_double(number)) for number in (0, 1, -1))
_gemm, _syrk, _trsm = (_routine(cython_blas, *each) for each in (("dgemm", 13), ("dsyrk", 10), ("dtrsm", 11)))
_potrf = _routine(cython_lapack, "dpotrf", 5)
