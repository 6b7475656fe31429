"""The statements of the paper's text. The checks never see the values that it prints."""
