"""One file for each layout. Each accounts for every token of a record, or fails at a line."""
