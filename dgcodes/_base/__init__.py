"""What every part uses: errors, limits, atomic files, and the compiling of kernels."""
