"""The paper's tables, claims and figures, and the certificates for them."""
