"""What every part uses: errors, limits, atomic files, and the compiling of kernels."""

import time

# No module of the package that a kernel can use was read before this moment.
IMPORTED_AT = time.time()
