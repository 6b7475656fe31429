# Only for `--software-deployment-method conda`. The usual set-up is `make tables`.
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - c-compiler
  - pip
  - pip:
      - igraph>=1.0,<1.1
      - matplotlib>=3.9
      - numba>=0.61.2
      - numpy>=2.2
      - pandas>=2.2
      - pynauty>=2.8.8.1,<2.9
      - pyyaml>=6
      - tabulate>=0.9
