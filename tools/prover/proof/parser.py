"""Reads the text of LLVM IR. What it does not understand becomes an opcode or operand that no proof can run."""

from __future__ import annotations

import re
from dataclasses import replace

from .ir import Function, Instruction, Operand, Promise

_NAME = r'(?:"[^"]*"|[-\w.$]+)'
_FLAGS = "nuw|nsw|exact|disjoint|nneg|samesign|inbounds|nusw|eq|ne|[su][lg][te]"
# Every panic that the library means to raise ends in `DivisionError::panic`. This is how its symbol is mangled.
_PANIC = re.compile(r".*13division_core.*13DivisionError5panic(17h[0-9a-f]{16}E)?")
# `range` and `noundef` are checked. The others are about calling conventions and pointers, and are taken on trust.
_ATTRIBUTE = (
    r"(?:noundef|zeroext|signext|dso_local|internal|hidden|fastcc|noalias|nonnull|readonly|readnone|writeonly|writable"
    r"|dead_on_unwind|dead_on_return|align \d+|(?:range|sret|captures|dereferenceable)\([^()]*\)"
    r"|initializes\(\([-\d(), ]*\)\))"
)
_TYPE = r"(?:i\d+|ptr|void|\{.*\})"
_METADATA = r"(?:, !(?:range|noundef|noalias|alias\.scope|prof|unpredictable) !\d+)*"


class Module:
    """The IR of one crate. A function that it only declares is looked for in its library."""

    def __init__(self, text: str, library: Module | None = None) -> None:
        self._library = library
        self._texts = {m[1]: m[0] for m in re.finditer(rf"^define [^@]*@({_NAME})\(.*\n(?:[^}}].*\n|\n)*", text, re.M)}
        self._aliases = dict(re.findall(rf"^@({_NAME}) = [^\"\n]*\balias .*@({_NAME})$", text, re.M))
        self._constants = dict(re.findall(rf"^@({_NAME}) = [\w ]*\bconstant (.*), align \d+$", text, re.M))
        self._ranges = dict(re.findall(r"^(!\d+) = !\{(i\d+ -?\d+, i\d+ -?\d+)\}$", text, re.M))
        self._functions: dict[str, Function] = {}

    def require(self, symbol: str) -> Function:
        function = self.function(symbol)
        if function is None:
            raise LookupError(f"the IR has no function {symbol}")
        return function

    def function(self, symbol: str) -> Function | None:
        symbol = self._aliases.get(symbol, symbol)
        if symbol not in self._texts:
            return self._library.function(symbol) if self._library else None
        if symbol not in self._functions:
            self._functions[symbol] = self._read_function(symbol)
        return self._functions[symbol]

    def _read_function(self, symbol: str) -> Function:
        header, *lines = _tidy_lines(self._texts[symbol])
        result, _, parameters = _call_parts(header.removeprefix("define "))
        blocks: dict[str, list[Instruction]] = {}
        for line in lines:
            if line.endswith(":"):
                block = blocks[line[:-1]] = []
            elif "@llvm.experimental.noalias.scope.decl(" not in line:
                block.append(self._instruction(line))
        return Function(
            symbol,
            tuple(map(self._operand, parameters)),
            {label: tuple(block) for label, block in blocks.items()},
            _promise(result),
            _result_size(result, parameters),
        )

    def _instruction(self, line: str) -> Instruction:
        parts = re.fullmatch(rf"(?:(%\d+) = )?(?:tail )?(\w+)((?: (?:{_FLAGS})\b)*) ?(.*?)(, !.*)?", line)
        if not parts or not re.fullmatch(_METADATA, parts[5] or ""):
            return Instruction(line)
        register, opcode, flags, rest, metadata = parts.groups("")
        try:
            instruction = self._with_operands(opcode, rest, metadata)
        except (ValueError, KeyError, IndexError):
            return Instruction(line)
        return replace(instruction, register=register, flags=tuple(flags.split()))

    def _with_operands(self, opcode: str, text: str, metadata: str) -> Instruction:
        items = [item for item in _split(text) if not item.startswith("align ")]
        match opcode:
            case "call":
                result, symbol, arguments = _call_parts(text)
                if not re.search(r"\)( #\d+)?$", text):
                    raise ValueError("an operand bundle, or an attribute of the call")
                operands = tuple(map(self._operand, arguments))
                if _PANIC.fullmatch(symbol):
                    return Instruction("panic", operands)
                promise = _promise(result + self._as_attributes(metadata))
                callee = self.function(symbol) or symbol
                return Instruction(opcode, operands, bits=_bits(result.split()[-1]), callee=callee, promise=promise)
            case "br" | "switch":
                operands = tuple(map(self._operand, re.findall(r"\bi\d+ [^\s,]+", text)))
                return Instruction(opcode, operands, labels=tuple(re.findall(r"label (%\d+)", text)))
            case "phi":
                kind = text[: text.index(" [ ")]
                values, labels = zip(*re.findall(r"\[ (.*?), (%\d+) \]", text), strict=True)
                operands = tuple(self._operand(f"{kind} {value}") for value in values)
                return Instruction(opcode, operands, labels=labels)
            case "alloca":
                (kind,) = items
                return Instruction(opcode, immediate=_size(kind))
            case "getelementptr":
                kind, base, index = items
                return Instruction(opcode, (self._operand(base), self._operand(index)), immediate=_size(kind))
            case "load":
                kind, address = items
                promise = _promise(self._as_attributes(metadata))
                return Instruction(opcode, (self._operand(address),), bits=8 * _size(kind), promise=promise)
            case "store" if vector := re.fullmatch(r"<(\d+ x i\d+)> <(.*)>", items[0]):
                # The optimiser joins the constant fields of a struct so.
                contents = _constant_bytes(f"[{vector[1]}] [{vector[2]}]")
                whole = Operand(8 * len(contents), int.from_bytes(contents, "little"))
                return Instruction(opcode, (whole, self._operand(items[1])))
            case "zext" | "sext" | "trunc":
                source, kind = text.split(" to ")
                return Instruction(opcode, (self._operand(source),), bits=_bits(kind))
            case "extractvalue" | "insertvalue":
                return Instruction(opcode, tuple(map(self._operand, items[:-1])), immediate=int(items[-1]))
            case "ret" if text == "void":
                return Instruction(opcode)
        # The second operand of arithmetic leaves out its type.
        typed = [item if " " in item else f"{items[0].split()[0]} {item}" for item in items]
        return Instruction(opcode, tuple(map(self._operand, typed)))

    def _operand(self, text: str) -> Operand:
        if fields := re.fullmatch(r"\{.*\} \{ (.*) \}", text):
            return Operand(0, tuple(map(self._operand, _split(fields[1]))))
        if fields := re.fullmatch(r"\{ (.*) \} (undef|poison|zeroinitializer)", text):
            return Operand(0, tuple(self._operand(f"{kind} {fields[2]}") for kind in _split(fields[1])))
        parts = re.fullmatch(rf"({_TYPE})(?: {_ATTRIBUTE})* ([%@]?{_NAME})", text)
        if not parts:
            raise ValueError(f"not modelled: the operand {text}")
        kind, word = parts.groups()
        word = {"true": "1", "false": "0", "zeroinitializer": "0"}.get(word, word)
        if word.startswith("@"):
            return Operand(0, _constant_bytes(self._constants.get(word[1:], "")))
        return Operand(_bits(kind), int(word) if re.fullmatch(r"-?\d+", word) else word, _promise(text))

    def _as_attributes(self, metadata: str) -> str:
        return re.sub(r"!range (!\d+)", lambda node: f"range({self._ranges[node[1]]})", metadata)


def _tidy_lines(text: str) -> list[str]:
    """One line for each instruction, with no comments, and with registers and labels numbered in order."""
    text = re.sub(r"(?m)(^|\s);.*$", "", text)
    text = re.sub(r"(?s)\[\n.*?\]", lambda cases: " ".join(cases[0].split()), text)
    text = re.sub(rf"(?m)^({_NAME}):", r"%\1:", text)
    numbers: dict[str, int] = {}
    text = re.sub(rf"%{_NAME}", lambda name: f"%{numbers.setdefault(name[0], len(numbers))}", text)
    header, *lines = (line.strip() for line in text.splitlines() if line.strip())
    return [header, *lines] if lines[0].endswith(":") else [header, "entry:", *lines]


def _split(text: str) -> list[str]:
    """Splits at the commas outside brackets, and stops at a bracket that closes nothing."""
    items, depth = [""], 0
    for piece in re.split(r"([][(){}<>,])", text):
        depth += (piece in ("(", "[", "{", "<")) - (piece in (")", "]", "}", ">"))
        if depth < 0:
            break
        if piece == "," and depth == 0:
            items.append("")
        else:
            items[-1] += piece
    return [item.strip() for item in items if item.strip()]


def _call_parts(text: str) -> tuple[str, str, list[str]]:
    """The result, symbol and arguments of a call or of a function's header."""
    parts = re.fullmatch(rf"((?:{_ATTRIBUTE} )*{_TYPE} )@({_NAME})\((.*)", text)
    if not parts:
        raise ValueError(f"not modelled: the signature {text}")
    return parts[1], parts[2], _split(parts[3])


def _result_size(result: str, parameters: list[str]) -> int:
    if pair := re.search(r"\{ (i\d+), \1 \} $", result):
        return _bits(pair[1]) // 4
    space = re.match(r"ptr .*dereferenceable\((\d+)\)", "".join(parameters[:1]))
    return int(space[1]) if space and result.endswith("void ") else 0


def _promise(text: str) -> Promise:
    ranges = [(int(start), int(end)) for start, end in re.findall(r"range\(i\d+ (-?\d+), (?:i\d+ )?(-?\d+)\)", text)]
    if len(ranges) > 1:
        raise ValueError("two ranges")
    return Promise(ranges[0] if ranges else None, "noundef" in text)


def _bits(kind: str) -> int:
    return int(kind[1:]) if re.fullmatch(r"i\d+", kind) else 0


def _size(kind: str) -> int:
    """In bytes, for an array of bytes or an integer with no padding."""
    if array := re.fullmatch(r"\[(\d+) x i8\]", kind):
        return int(array[1])
    return {"i8": 1, "i16": 2, "i32": 4, "i64": 8, "i128": 16}[kind]


def _constant_bytes(text: str) -> bytes:
    """Empty for anything but plain numbers, such as a panic's location, so that reading it fails."""
    if string := re.fullmatch(r'\[\d+ x i8\] c"(.*)"', text):
        pieces = re.findall(r"\\\\|\\..|.", string[1])
        return bytes(int(piece[1:], 16) if len(piece) == 3 else ord(piece[0]) for piece in pieces)
    if table := re.fullmatch(r"\[\d+ x (i\d+)\] \[((?:\1 -?\d+(?:, )?)+)\]", text):
        size = _size(table[1])
        values = (int(item.split()[1]) % 256**size for item in _split(table[2]))
        return b"".join(value.to_bytes(size, "little") for value in values)
    return b""
