"""Imposes Windows's integers on the source: with numpy 1.x the default there has 32 bits.

    with windows_integers():
        protect_shapes(model, outlines)

A result keeps 64 bits only if the code names that type, if an operand has it, or if numpy gives
it on every system, as for positions and counts. Where Windows would wrap round in silence, this
raises OverflowError. Methods such as `astype` cannot be patched, so the functions are compiled
anew with their arithmetic led through `_as_on_windows`. Operations in place are not followed.
"""

import ast
import gc
import importlib
import operator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import CodeType, FunctionType
from unittest.mock import patch

import numpy as np

import stomnat

_OPERATORS = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Pow: "pow", ast.LShift: "lshift"}
_METHODS = {"astype", "sum", "cumsum", "prod", "cumprod"}
_ALWAYS_64_BITS = {
    *("argmax", "argmin", "argsort", "argwhere", "flatnonzero", "lexsort", "searchsorted"),
    *("nanargmax", "nanargmin", "bincount", "count_nonzero", "ravel_multi_index", "int64", "intp"),
}
# The other arguments of these are shapes and counts, which do not decide the type.
_DECIDING = {
    **dict.fromkeys(("tile", "repeat"), slice(1)),
    **dict.fromkeys(("full", "zeros", "ones", "empty"), slice(1, None)),
}
_LIMITS = np.iinfo(np.int32)


@contextmanager
def windows_integers(package="engine"):
    """Within this, the functions of a package such as "plugin.writing" count as on Windows."""
    root = Path(stomnat.__file__).parent
    replacements = {}
    for path in root.joinpath(*package.split(".")).rglob("*.py"):
        parts = path.relative_to(root).with_suffix("").parts
        module = importlib.import_module(".".join(["stomnat", *parts]).removesuffix(".__init__"))
        replacements[module.__file__] = _recompiled(module.__file__)
    swaps = [
        (one, one.__code__, replacements[one.__code__.co_filename][one.__code__])
        for one in gc.get_objects()
        if type(one) is FunctionType and one.__code__.co_filename in replacements
    ]
    hooks = {"windows_call": _as_on_windows, "windows_operator": _operate}
    with patch.dict("builtins.__dict__", hooks):
        for function, _, new in swaps:
            function.__code__ = new
        try:
            yield
        finally:
            for function, old, _ in swaps:
                function.__code__ = old


def _as_on_windows(function, /, *arguments, **options):
    name = getattr(function, "__name__", "")
    arguments = [np.int32 if one is int else one for one in arguments]
    options = {key: np.int32 if one is int else one for key, one in options.items()}
    result = function(*arguments, **options)
    if not _has_type(result, np.int64) or name in _ALWAYS_64_BITS:
        return result
    deciding = [getattr(function, "__self__", None), *arguments[_DECIDING.get(name, slice(None))]]
    return result if _is_wide([*deciding, *options.values()]) else _narrowed(result)


def _operate(name, left, right):
    # A second reference, or numpy would take a large operand for a temporary and overwrite it.
    operands = left, right
    result = getattr(operator, name)(*operands)
    if not _has_type(result, np.int32, np.int64):
        return result
    # In numpy 1.x, a single number widens an array of integers only if its value needs it.
    has_array = any(np.ndim(one) and np.asarray(one).dtype.kind == "i" for one in operands)
    if _is_wide([int(one) if has_array and not np.ndim(one) else one for one in operands]):
        return result
    return _narrowed(getattr(operator, name)(*(np.asarray(one, np.int64) for one in operands)))


def _has_type(value, *types):
    return isinstance(value, (np.ndarray, np.generic)) and value.dtype in types


def _is_wide(value):
    if isinstance(value, (list, tuple)):
        return any(map(_is_wide, value))
    if isinstance(value, int):
        return not _LIMITS.min <= value <= _LIMITS.max
    if isinstance(value, (type, np.dtype, str)):
        return value in (np.int64, "int64", "i8", "<i8")
    return _has_type(value, np.int64)


def _narrowed(exact):
    narrow = exact.astype(np.int32)
    if (narrow != exact).any():
        raise OverflowError(f"{np.abs(exact).max():,} does not fit in Windows's default integer")
    return narrow


class _Rewriter(ast.NodeTransformer):
    def visit_Call(self, node):
        called = node.func
        wanted = isinstance(called, ast.Attribute) and (
            called.attr in _METHODS or ast.unparse(called).startswith("np.")
        )
        self.generic_visit(node)
        return _call("windows_call", node, [called, *node.args], node.keywords) if wanted else node

    def visit_BinOp(self, node):
        self.generic_visit(node)
        if type(node.op) not in _OPERATORS:
            return node
        name = ast.Constant(_OPERATORS[type(node.op)])
        return _call("windows_operator", node, [name, node.left, node.right], [])


def _call(name, place, arguments, options):
    return ast.copy_location(ast.Call(ast.Name(name, ast.Load()), arguments, options), place)


@cache
def _recompiled(path):
    """For each piece of code in the file, the same with Windows's integers."""
    source = Path(path).read_text(encoding="utf-8")
    rewritten = ast.fix_missing_locations(_Rewriter().visit(ast.parse(source)))
    old, new = (list(_nested(compile(one, path, "exec"))) for one in (source, rewritten))
    assert [code.co_name for code in old] == [code.co_name for code in new], path
    return dict(zip(old, new))


def _nested(code):
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _nested(constant)
