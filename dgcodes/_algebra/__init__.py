"""The mathematics of one code, on plain integers. `Code` is the public face of this layer."""
