"""The files of representatives. docs/database.md is the specification.

`representatives` writes them, and is the only module here that imports numba. `places` says where
a file is, and `loading` reads and searches it. `shipped/` holds the files of the short lengths.
"""
