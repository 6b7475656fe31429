"""Step 2: rows from text, by its brackets and separators. From the inside out:

| Reads                   | Files                                                        |
|-------------------------|--------------------------------------------------------------|
| A cell                  | `elements`, `paulis`                                         |
| Text without brackets   | `rows`                                                       |
| A literal               | `grammar` makes a tree of it, and `shape` finds its rows     |
| The calls around it     | `calls`, by the tables of `languages`; `matrices` joins both |
| A statement             | `script`, with `assignments`, `commands` and `declarations`  |
| The kind of a line      | `row_lines`, `outline`, `titles`, `headings`                 |
| A file                  | `text` with `holding`, or `latex`, or `table_page`           |
| Python's own values     | `values`                                                     |

`sideways` and `old_versions` hold the two cases where a file's origin decides what it means.
"""
