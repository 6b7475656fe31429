"""NumPy's .npy and .npz files, and SciPy's sparse .npz. Nothing is ever unpickled."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dgcodes._base.errors import InputError
from dgcodes._reading.claims import Voice, claims_in
from dgcodes._reading.container import foreign
from dgcodes._reading.container.keyed import events_of_object
from dgcodes._reading.container.tables import has_code_column
from dgcodes._reading.events import Block, Boundary, Event
from dgcodes._reading.facts import GF4, Claim, Role, stating
from dgcodes._reading.limits import MAX_CHARACTERS, check_height, check_width
from dgcodes._reading.literal.values import rows_of_matrix

Array = NDArray[Any]


def npy_events(data: bytes) -> Iterator[Event]:
    yield from _array_events(_loaded(data), [])


def npz_events(data: bytes) -> Iterator[Event]:
    arrays = _members(data)
    if {"format", "shape", "data"} <= arrays.keys():
        yield from _array_events(_dense(arrays), [])
        return
    if len(arrays) == 1:  # which is the code, whatever its name, unless it is a graph's
        ((name, array),) = arrays.items()
        claims = claims_in(name, 0, Voice.NAME)
        if not stating(claims, Role.EDGES) and not has_code_column([name]):
            yield from _array_events(array, claims)
            return
    yield from events_of_object({name: _value_of(each) for name, each in arrays.items()}, 0)


def _value_of(array: Array) -> Any:
    """Unwrap a setting, which may be saved as 3 or as [3]."""
    is_one_number = array.shape == (1,) and array.dtype.kind in "biuf"
    return array.item() if array.ndim == 0 or is_one_number else array


def _array_events(array: Array, claims: list[Claim]) -> Iterator[Event]:
    """Yield a matrix, a stack of matrices, or a list of Pauli strings."""
    is_text = array.dtype.kind in "US"
    if array.ndim not in ((1, 2) if is_text else (2, 3)) or not array.size:
        raise InputError("the array must hold a matrix, a stack of matrices or Pauli strings")
    if array.dtype.kind in "iuf" and array.max() > 1:
        # One array has one alphabet, even where a matrix of the stack shows only 0 and 1.
        claims = [Claim(GF4, 0, "2 or 3"), *claims]
    for matrix in array if array.ndim == 3 else [array]:
        yield Block(0, rows_of_matrix(matrix, 0), list(claims))
        yield Boundary.END_OF_CODE


def _loaded(data: bytes) -> Array:
    stream = io.BytesIO(data)
    try:
        with warnings.catch_warnings(action="ignore"):
            array = np.lib.format.read_array(stream, allow_pickle=False)
    except Exception:  # the header is parsed as Python, which fails in many ways
        raise InputError(
            "this NumPy array is damaged, or holds pickled objects; save a plain array of numbers"
        ) from None
    if stream.read(1):
        raise InputError("more data follows this array; save several arrays with numpy.savez")
    return array


def _members(data: bytes) -> dict[str, Array]:
    """Load every array of a zip file, or refuse the file by what it is instead."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            is_small = sum(each.file_size for each in archive.infolist()) <= 2 * MAX_CHARACTERS
            is_npz = bool(names) and all(name.endswith(".npy") for name in names)
            contents = {name: archive.read(name) for name in names if is_npz and is_small}
    except Exception:  # each method of compression has errors of its own
        raise InputError("this zip archive or .npz file is cut short or damaged") from None
    if {"[Content_Types].xml", "mimetype"} & set(names):
        raise foreign.WORKBOOK.error()
    if any(name.endswith("data.pkl") for name in names):
        raise foreign.TORCH.error()
    if not is_npz:
        raise foreign.ARCHIVE.error()
    if not is_small:
        raise InputError(f"these arrays are larger than the limit of {2 * MAX_CHARACTERS:,} bytes")
    return {name.removesuffix(".npy"): _loaded(each) for name, each in contents.items()}


def _dense(arrays: dict[str, Array]) -> Array:
    """Write out the matrix that scipy.sparse.save_npz stored."""
    try:
        layout = arrays["format"].astype(str).item()
        height, width = map(int, arrays["shape"])
        check_height(0, height)
        check_width(0, width)
        rows, columns = _places(arrays, layout)
        values = arrays["data"]
        if values.shape != rows.shape or (rows < 0).any() or (columns < 0).any():
            raise ValueError
        if not np.isin(values, (0, 1, 2, 3)).all():
            raise InputError("this sparse matrix has an entry other than 0, 1, 2 and 3")
        matrix = np.zeros((height, width), np.uint8)
        matrix[rows, columns] = values
    except InputError:
        raise
    except (KeyError, ValueError, IndexError, TypeError):
        raise InputError("this SciPy sparse matrix is damaged") from None
    if np.count_nonzero(matrix) != np.count_nonzero(values):
        raise InputError("this sparse matrix gives an entry twice; call sum_duplicates() on it")
    return matrix


def _places(arrays: dict[str, Array], layout: str) -> tuple[Array, Array]:
    """Return the row and the column of each stored entry."""
    if layout == "coo":
        rows, columns = arrays["coords"] if "coords" in arrays else (arrays["row"], arrays["col"])
        return rows, columns
    if layout not in ("csr", "csc"):
        raise InputError(f"SciPy's {layout[:8]!r} layout is not read; save the matrix's tocsr()")
    inner = arrays["indices"]
    counts = np.diff(arrays["indptr"])
    if counts.sum() != len(inner):
        raise ValueError
    outer = np.repeat(np.arange(len(counts)), counts)
    return (outer, inner) if layout == "csr" else (inner, outer)
