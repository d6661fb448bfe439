# Every target makes the virtual environment and builds what it needs.
PYTHON ?= python3
PYTHONS ?= python3.10 python3.11 python3.12 python3.13
BIN := $(CURDIR)/.venv/bin

.PHONY: test build lint bench growth notebooks installs

test: build
	cargo test --locked
	"$(BIN)/python" -m pytest

build: .venv/ready
	VIRTUAL_ENV="$(CURDIR)/.venv" "$(BIN)/maturin" develop --quiet --release --locked

lint: build
	cargo fmt --check
	PYO3_PYTHON="$(BIN)/python" cargo clippy --locked --all-targets --all-features -- -D warnings
	cargo clippy --locked --all-targets --no-default-features -- -D warnings
	"$(BIN)/ruff" check
	"$(BIN)/ruff" format --check
	"$(BIN)/mypy"
	"$(BIN)/python" -m mypy.stubtest --mypy-config-file pyproject.toml trinum
	"$(BIN)/python" tools/notices.py --check

bench: build
	"$(BIN)/python" benches/run.py

growth: build
	"$(BIN)/python" benches/growth.py docs/rank-cost.png

notebooks: build
	"$(BIN)/python" tools/run_notebooks.py

installs: .venv/ready
	bash tools/installs.sh "$(BIN)/maturin" $(PYTHONS)

.venv/ready: pyproject.toml
	$(PYTHON) -m venv .venv
	"$(BIN)/python" -m pip install --quiet "pip>=25.1"
	"$(BIN)/python" -m pip install --quiet --group dev
	touch $@
