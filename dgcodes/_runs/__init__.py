"""What the workflow needs beside the mathematics: its plan, its files and their record."""
