"""Files that are not read. Each is refused by its name, with a way to get the matrix out."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from dgcodes._reading.container.lines import Line
from dgcodes._reading.patterns import regex
from dgcodes._reading.records import FatalError


class Foreign(NamedTuple):
    name: str
    remedy: str

    def error(self, line: int = 0) -> FatalError:
        return FatalError(line, f"this is {self.name}, which is not read; {self.remedy}")


_PICKLE = Foreign(
    "a Python pickle",
    "loading one can run any code, so if you trust it, load it yourself and use numpy.save",
)
_UNPACK = "unpack it, and give the file with the matrix"
_COPY = "copy the matrix into a text file"
_LIST_STABILIZERS = "list the code's stabilizers as Pauli strings, one a line"
ARCHIVE = Foreign("a zip archive", _UNPACK)
WORKBOOK = Foreign("a workbook or an office document", "save the matrix as CSV")
TORCH = Foreign("a PyTorch pickle", "save the matrix with numpy.save")

# Each pattern is matched against the first bytes.
_SIGNATURES = {
    rb"\x80[\x02-\x05]|\((?:[ld]p[01]\n)|c(?:copy_reg|numpy\.\S+)\n": _PICKLE,
    rb"MATLAB \d\.\d MAT": Foreign("a MATLAB workspace", "save the matrix with writematrix"),
    rb"\x89HDF|HDF5-based Julia|Julia data file": Foreign(
        "an HDF5 file, as MATLAB, h5py and JLD2 write", "save the matrix as text or .npy"
    ),
    rb"\xd0\xcf\x11\xe0": WORKBOOK,
    rb"BZh\d1AY": Foreign("a bzip2 archive", _UNPACK),
    rb"\xfd7zXZ": Foreign("an xz archive", _UNPACK),
    rb"\x28\xb5\x2f\xfd": Foreign("a zstd archive", _UNPACK),
    rb"7z\xbc\xaf|Rar!\x1a": Foreign("a 7z or RAR archive", _UNPACK),
    rb"(?s:.{257})ustar[\0 ]": Foreign("a tar archive", _UNPACK),
    rb"x[\x01\x9c\xda]": Foreign("a Sage object or a zlib archive", "print the matrix to a file"),
    rb"%PDF-": Foreign("a PDF document", _COPY),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": Foreign("an image", "type the matrix into a text file"),
    rb"PAR1\x15|ARROW1|SQLite format": Foreign("a database file", "save the matrix as CSV"),
    rb"RD[AX][23]\n|X\n\0\0\0": Foreign("an R data file", "save the matrix with write.csv"),
    rb"version https://git-lfs": Foreign("a Git LFS pointer", "fetch the file with git lfs pull"),
    rb"(?i:\s*<(?:!doctype|html|\?xml))": Foreign("an HTML or XML page", _COPY),
    rb"\{\\rtf": Foreign("an RTF document", "save it as plain text"),
}
NOTEBOOK = Foreign("a Jupyter notebook", _COPY)

# Takes "CX 0 1" and "MPP X0*X1"; leaves "H 0 1", which may be a labelled row.
_STIM = regex(
    r"(?:MPP|C[XYZ]|CNOT|M[XYZR]|MR[XYZ]|R[XYZ]|SWAP|DETECTOR|OBSERVABLE_INCLUDE|QUBIT_COORDS"
    r"|REPEAT|DEPOLARIZE[12]|[XYZ]_ERROR)(?:\([^()]*\))? +(?:!?[XYZ]?\d|rec\[).*|TICK"
)
_PROGRAMS = {
    _STIM: Foreign("a Stim circuit", _LIST_STABILIZERS),
    regex(r"error\([\d.e-]+\) [DL]\d.*"): Foreign("a Stim error model", _LIST_STABILIZERS),
    regex(r"OPENQASM \d.*"): Foreign("an OpenQASM circuit", _LIST_STABILIZERS),
    regex(r"\+(?:-xz)+-|stim\.Tableau\.from_conjugated_generators\(.*"): Foreign(
        "a Stim tableau", "print its to_stabilizers() instead"
    ),
}


def refuse_foreign_bytes(head: bytes) -> None:
    for signature, foreign in _SIGNATURES.items():
        if re.match(signature, head):
            raise foreign.error()


def refuse_foreign_text(lines: Iterable[Line]) -> None:
    for line in lines:
        for pattern, foreign in _PROGRAMS.items():
            if pattern.fullmatch(line.text):
                raise foreign.error(line.number)
