PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready

# VERBOSE=1 shows Snakemake's own account of each job.
SNAKEMAKE = $(BIN)/snakemake $(1) $(if $(VERBOSE),,--quiet all || { echo "VERBOSE=1 shows more."; exit 1; })

# The sizes of results/published/.
LARGE := --config max_length=8 max_circulant_length=36 max_digraph_length=7 \
	max_counted_length=13 max_sampled_length=64 max_cayley_length=64

.PHONY: tables all test lint bench large record restore publish check-published check-sampled \
	test-long test-wheel test-peers test-slurm pin

tables all: $(READY)
	@$(call SNAKEMAKE,$@)
	@echo "The tables are in results/tables/, as CSV, Markdown and LaTeX."

test: $(READY)
	$(BIN)/pytest --numprocesses auto --dist loadfile

test-long: $(READY)
	$(BIN)/pytest --numprocesses auto --dist loadfile -m long

lint: $(READY)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/snakefmt --check Snakefile workflow
	$(BIN)/snakemake --lint

bench: $(READY)
	$(BIN)/python -m benchmarks $(BENCH)

# All the long runs: see docs/large-runs.md.
large: $(READY)
	$(BIN)/snakemake all $(LARGE)

record restore: $(READY)
	$(BIN)/python -m dgcodes._runs $@

publish: restore
	$(BIN)/snakemake tables claims certificates figures digraphs optimal sampled cayley best \
		results/tables/totals.csv results/tables/exceptional.csv results/figures/distances.svg $(LARGE)
	$(BIN)/python -m dgcodes._runs $@

check-published: $(READY)
	$(BIN)/python -m dgcodes._runs check

check-sampled: $(READY)
	$(BIN)/python -m dgcodes._runs confirm

# Needs GAP with QDistRnd, Sage and nauty's tools on the PATH.
test-peers: $(READY)
	$(BIN)/pip install --quiet --constraint requirements.txt --editable ".[peers]"
	$(BIN)/pytest -m peers

test-wheel: $(READY)
	PYTHON=$(PYTHON) bash tests/installed.sh

test-slurm: $(READY)
	$(BIN)/pip install --quiet --constraint requirements.txt --editable ".[slurm]"
	PATH="$(CURDIR)/$(BIN):$$PATH" bash tests/slurm.sh

# Needs uv, and stops before it writes a file if that is missing.
pin:
	uv --version
	head -n 1 requirements.txt > requirements.tmp
	uv pip compile pyproject.toml --extra test --extra lint --universal --python-version 3.11 \
		--no-header --no-annotate >> requirements.tmp
	mv requirements.tmp requirements.txt

$(READY): requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --requirement requirements.txt
	$(BIN)/pip install --quiet --no-deps --editable .
	$(BIN)/python -m compileall -q dgcodes  # as pip does for a package that is not editable
	touch $@
