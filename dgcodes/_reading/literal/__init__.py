"""Step 2: rows from text, by its brackets and separators.

From the inside out: `elements` and `paulis` read a cell, `rows` a stretch without brackets,
`grammar` makes a tree of brackets, and `shape` finds its rows. `calls` reads what stands around
a literal, by the tables of `languages`. `script` reads statements, and `text` whole files.
"""
