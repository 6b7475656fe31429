"""The files of representatives. docs/database.md is the specification."""
