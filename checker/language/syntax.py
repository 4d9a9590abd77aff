"""Parse an expression into a small tree. Only what is listed here gets in; nothing is executed."""

import ast
import math
import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from checker import limits
from checker.errors import quote
from checker.model.units import NUMBER, Dimension

ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
COMPARISONS = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
COMPARISON_OPS = frozenset(COMPARISONS.values())
KINDS = {"number": "a number", "truth": "true or false", "choice": "a choice"}
"""The plain kinds of value. The rest are made by the mechanics, such as a section."""
AGGREGATES = ("sum", "min", "max", "any", "all")

# These are member fields and Python keywords.
_KEYWORD = re.compile(r"""("[^"]*"|'[^']*')|\bclass\b|(?<=\.)from\b""")


class ExpressionError(ValueError):
    """An expression is not valid. The message says why and what to write instead."""


@dataclass(slots=True, eq=False)
class Node:
    """One operation. Parsing gives `op`, `args` and `value`; binding fills in the rest.

    `kind` is number, truth, choice, a class of the mechanics, or any for what yields no value.
    `dimension` is None for a bare zero, which suits every unit. `scope` holds the lists whose items
    the value varies with. A name has a `bit` of its own, and `uses` has the bit of each name that
    the value depends on.
    """

    op: str
    args: tuple["Node", ...] = ()
    value: Any = None
    kind: str = "number"
    dimension: Dimension | None = NUMBER
    scope: frozenset[str] = frozenset()
    height: int = 1
    bit: int = 0
    uses: int = 0
    widths: frozenset[frozenset[str]] = frozenset()
    """Each set of lists that some value in its working varies over."""

    def __repr__(self) -> str:
        """Nodes are shared many times over, so that the whole tree would never be printed."""
        return f"<Node {self.op} of {len(self.args)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        """Several times quicker to load than a dataclass's own way."""
        shape = self.kind, self.dimension, self.scope, self.height
        bits = _Bits.of(self.bit), _Bits.of(self.uses)
        return Node, (self.op, self.args, self.value, *shape, *bits, self.widths)


class _Bits(int):
    """It is loaded as a plain number. A pickle holds an object once, but a number every time."""

    @staticmethod
    @lru_cache(maxsize=32_768)
    def of(bits: int) -> int:
        return bits and _Bits(bits)

    def __reduce__(self) -> tuple[Any, ...]:
        return int, (int(self),)


@lru_cache(maxsize=16_384)
def parse(text: str) -> Node:
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise ExpressionError(
            f"it is over the limit of {limits.EXPRESSION_CHARACTERS} characters. "
            "Name its parts as quantities."
        )
    source = _KEYWORD.sub(lambda match: match[1] or f"{match[0]}_", " ".join(text.split()))
    if "#" in re.sub(r"""("[^"]*"|'[^']*')""", "", source):
        raise ExpressionError("# would hide the rest of it. Put the comment on a line of its own.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        reason = getattr(error, "msg", "unreadable")
        raise ExpressionError(
            f"{quote(text)} cannot be read ({reason}). Check its brackets and operators."
        ) from None
    return _convert(tree.body, 0)


def _convert(node: ast.expr, depth: int) -> Node:
    if depth > limits.EXPRESSION_DEPTH:
        raise ExpressionError(
            f"it is nested past the limit of {limits.EXPRESSION_DEPTH} levels. "
            "Name its parts as quantities."
        )

    def each(*parts: ast.expr) -> tuple[Node, ...]:
        return tuple(_convert(part, depth + 1) for part in parts)

    match node:
        case ast.Constant(value=bool() as truth):
            return Node("truth", value=truth, kind="truth")
        case ast.Constant(value=int() | float() as number) if number < 1e300:
            return Node("number", value=(float(number), ""))
        case ast.Constant(value=str() as word):
            return Node("word", value=word)
        case ast.Name() | ast.Attribute():
            return Node("name", value=_dotted(node))
        case ast.BinOp(left, op, right) if type(op) in ARITHMETIC:
            return Node(ARITHMETIC[type(op)], each(left, right))
        case ast.BinOp(op=ast.BitXor()):
            raise ExpressionError("^ is not a power. Write ** instead.")
        case ast.UnaryOp(ast.USub(), operand):
            return Node("negate", each(operand))
        case ast.UnaryOp(ast.Not(), operand):
            return Node("not", each(operand))
        case ast.BoolOp(op, operands):
            return Node("and" if isinstance(op, ast.And) else "or", each(*operands))
        case ast.IfExp(test, body, otherwise):
            return Node("cases", each(test, body, otherwise))
        case ast.Compare(
            left, [ast.In() | ast.NotIn() as op], [ast.List(elts) | ast.Tuple(elts)]
        ) if elts:
            among = Node("in", each(left, *elts))
            return among if isinstance(op, ast.In) else Node("not", (among,))
        case ast.Compare(left, ops, rights) if all(type(op) in COMPARISONS for op in ops):
            sides = each(left, *rights)
            pairs = tuple(Node(COMPARISONS[type(op)], sides[i : i + 2]) for i, op in enumerate(ops))
            if any(side.args for side in sides[1:-1]):
                raise ExpressionError("the middle of a < b < c must be one name. Use and.")
            return pairs[0] if len(pairs) == 1 else Node("and", pairs)
        case ast.Call(ast.Name(name), [ast.GeneratorExp(body, [loop])], []) if name in AGGREGATES:
            if not loop.is_async and len(loop.ifs) < 2:
                over = (name, _dotted(loop.target), _dotted(loop.iter))
                return Node("aggregate", each(body, *loop.ifs), over)
        case ast.Call(ast.Name(name), arguments, keywords) if all(k.arg for k in keywords):
            named = (Node("keyword", each(k.value), k.arg) for k in keywords)
            return Node("call", (*each(*arguments), *named), name)
    raise _not_allowed(node)


def _dotted(node: ast.expr) -> str:
    parts = []
    while isinstance(node, ast.Attribute):
        parts.append(node.attr)
        node = node.value
    if not isinstance(node, ast.Name):
        raise _not_allowed(node)
    return ".".join(
        part[:-1] if part in ("class_", "from_") else part for part in (node.id, *reversed(parts))
    )


def _not_allowed(node: ast.expr) -> ExpressionError:
    return ExpressionError(
        f"the part at column {node.col_offset + 1} is not in the rule language. "
        "Use numbers, names, arithmetic, comparisons, and, or, not, if-else and the named "
        "functions."
    )


def with_arguments(node: Node, arguments: Mapping[str, Node] | None) -> Node:
    """A parsed expression in which these names are already bound."""
    if not arguments:
        return node
    if node.op == "name" and node.value in arguments:
        return Node("bound", value=arguments[node.value])
    if not node.args:
        return node
    args = tuple([with_arguments(arg, arguments) for arg in node.args])
    return Node(node.op, args, node.value, node.kind)


def constant(node: Node) -> float | None:
    """The value of plain numbers such as `2`, `-1` or `1 / 3`; None for anything else."""
    if node.op == "number" and not node.value[1]:
        return float(node.value[0])
    parts = [constant(arg) for arg in node.args] if node.op in ("negate", "/") else []
    match parts:
        case [float(number)]:
            return -number
        case [float(top), float(bottom)] if bottom and math.isfinite(top / bottom):
            return top / bottom
    return None
