name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  ECG_DATA: ${{ github.workspace }}/build/data
  RECORDS: >-
    ptbdb/patient001/s0010_re ptbdb/patient002/s0015lre ptbdb/patient096/s0379lre
    ptbdb/patient156/s0299lre ptbdb/patient180/s0374lre ptbdb/patient234/s0460_re

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
      # The runner has conda, with which `make setup` installs the tools.
      - name: Cache the tools
        uses: actions/cache@v4
        with:
          path: ~/.cache/cardiocore/tools-*
          key: tools-${{ runner.os }}-${{ hashFiles('environment.yml') }}
      - run: make setup
      - name: Cache the records
        id: records
        uses: actions/cache@v4
        with:
          path: build/data
          key: records-${{ env.RECORDS }}
      - name: Download the records
        if: steps.records.outputs.cache-hit != 'true'
        run: xargs .venv/bin/python -m cardiocore.models.records.download --into "$ECG_DATA" <<< "$RECORDS"
      - name: Lint and test, without the tests that need whole databases
        run: make test ARGS='-m "not databases"'
      - run: make run RECORD=ptbdb/patient001/s0010_re
      - uses: actions/upload-artifact@v4
        with:
          name: report
          path: out/run
