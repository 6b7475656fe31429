"""Step 1: what kind of file is this? Its first bytes or lines pick a parser, or a refusal."""
