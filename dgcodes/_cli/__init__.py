"""The command line. docs/cli.md is the specification."""
