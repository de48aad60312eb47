"""A digest of all that decides a test's outcome, but for the Verilog that it compiles.

A bench is read definition by definition, so that a new test leaves the others' digests alone.
"""

import ast
import os
from collections.abc import Iterable, Iterator
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from cardiocore.toolchain.store import digest, versions
from cardiocore.toolchain.tools import SIMULATORS

# Every test is taken to depend on these.
_SHARED = ("conftest.py", "tb/**/conftest.py", "models/**/*", "tb/harness/**/*", "tb/audit/*.py")


def contents(paths: Iterable[Path], root: Path) -> list[tuple[str, str]]:
    named = {os.path.relpath(path, root): path for path in paths}
    return sorted((name, sha256(path.read_bytes()).hexdigest()) for name, path in named.items())


def _statements(path: Path) -> Iterator[ast.stmt]:
    """A module's top level, with an import of its own for each name."""
    for node in ast.parse(path.read_bytes()).body:
        if isinstance(node, ast.ImportFrom):
            yield from (ast.ImportFrom(node.module, [name], node.level) for name in node.names)
        else:
            yield node


def _defined(node: ast.stmt) -> set[str]:
    """Empty for a statement that may act on a test which never names it."""
    if isinstance(node, ast.Import | ast.ImportFrom):
        return {(alias.asname or alias.name).split(".")[0] for alias in node.names} - {"*"}
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        return set() if "autouse" in "".join(map(ast.dump, node.decorator_list)) else {node.name}
    if isinstance(node, ast.Assign) and isinstance(target := node.targets[0], ast.Name):
        return {target.id} - {"pytestmark"} if len(node.targets) == 1 else set()
    return set()


def _walk(nodes: Iterable[ast.AST]) -> list[ast.AST]:
    return [inner for node in nodes for inner in ast.walk(node)]


def _needed_by(function: str, statements: list[ast.stmt]) -> list[ast.stmt]:
    names = {function}
    while True:
        needed = [node for node in statements if not _defined(node) or _defined(node) & names]
        used = {node.id for node in _walk(needed) if isinstance(node, ast.Name)}
        used |= {node.arg for node in _walk(needed) if isinstance(node, ast.arg)}
        if used <= names:
            return needed
        names |= used


def _modules_named(nodes: Iterable[ast.AST]) -> Iterator[str]:
    """By an import, or in a string, as a module of cocotb tests is."""
    for node in _walk(nodes):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}", *(f"{node.module}.{alias.name}" for alias in node.names))
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield node.value


class Fingerprints:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._modules = {
            ".".join(path.relative_to(root).with_suffix("").parts): path
            for path in root.glob("tb/**/*.py")
        }
        found = (path for pattern in _SHARED for path in root.glob(pattern))
        self._shared_files = {p for p in found if p.is_file() and "__pycache__" not in p.parts}
        tools = versions(*SIMULATORS), version("pytest")
        self._shared = digest(contents(self._shared_files, root), tools)

    def _add_helpers(self, nodes: Iterable[ast.AST], found: set[Path]) -> None:
        for name in _modules_named(nodes):
            path = self._modules.get(name.removeprefix("cardiocore."))
            if path and path not in found and path not in self._shared_files:
                found.add(path)
                self._add_helpers(_statements(path), found)

    def of(self, test: str) -> str:
        """`test` is a pytest node id."""
        file, function, *_ = test.partition("[")[0].split("::")
        needed = _needed_by(function, list(_statements(self._root / file)))
        helpers: set[Path] = set()
        self._add_helpers(needed, helpers)
        dumps = list(map(ast.dump, needed))
        return digest(test, self._shared, dumps, contents(helpers, self._root))
