PYTHON := .venv/bin/python
SOURCE := __init__.py engine plugin ui
export QT_QPA_PLATFORM ?= offscreen

.PHONY: setup test test-3.40 test-3.44 lint demo bench pictures translations package links

setup:
	@bash scripts/setup.sh

test: setup
	$(PYTHON) -m pytest

test-3.40:
	bash scripts/test-in-debian.sh trixie

# Debian testing moves, so this is no part of .ci/run.
test-3.44:
	bash scripts/test-in-debian.sh forky

lint: setup links
	@$(PYTHON) -m pip install -q -r requirements-lint.txt
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	cd build/import && ../../$(PYTHON) -m mypy --config-file ../../pyproject.toml -p stomnat

demo: setup links
	PYTHONPATH=build/import $(PYTHON) -m examples.demo build/demo

bench: setup links
	PYTHONPATH=build/import $(PYTHON) -m benchmarks

pictures: demo
	cp build/demo/adjustment.png docs/images/
	PYTHONPATH=build/import $(PYTHON) scripts/make_pictures.py

translations:
	@lrelease -version > /dev/null 2>&1 || { \
		root=$$([ $$(id -u) = 0 ] || echo sudo); $$root apt-get update -qq; \
		$$root apt-get install -y -qq --no-install-recommends qttools5-dev-tools; }
	python3 scripts/update_translations.py

package:
	python3 scripts/package.py dist

# The checkout's folder may have any name; build/import has it as the package `stomnat`.
links:
	@mkdir -p build/import/stomnat
	@for name in metadata.txt i18n $(SOURCE); do ln -sfn ../../../$$name build/import/stomnat/$$name; done
