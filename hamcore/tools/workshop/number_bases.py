"""Whole numbers in binary, decimal and hexadecimal."""

import re

from hamcore.answer import Answer
from hamcore.calculator import Text, Variable
from hamcore.entries import Entries
from hamcore.messages import quoted
from hamcore.quantities.domains import Domain
from hamcore.quantities.kinds import BITS
from hamcore.quantities.numerals import decimal_mark, tidy
from hamcore.quantities.showing import raised
from hamcore.tools.tool import Tool
from hamcore.tools.tool_messages import ToolMessages

MAX_BITS = 128
_BASES = {"binary": 2, "decimal": 10, "hex": 16}
_SUBSCRIPTS = {"binary": "₂", "decimal": "₁₀", "hex": "₁₆"}
_WRITTEN = {
    "binary": re.compile(r"(?:0b|%)? ?([01]+(?:[ _'][01]+)*|[01]{1,4}(?:\.[01]{4}){2,}) ?b?"),
    "decimal": re.compile(r"\+?([0-9]+(?=[.,]0{1,2}$|$)|[1-9][0-9]{0,2}([ _'.,])[0-9]{3}(?:\2[0-9]{3})*$)[.,0]*"),
    "hex": re.compile(r"(?:0x|&h|[#$])? ?([0-9a-f]+(?:[ _':][0-9a-f]+)*) ?h?"),
}
# A sum of more terms than this explains nothing.
_MOST_TERMS = 16


def grouped(digits: str, size: int, gap: str = " ") -> str:
    return re.sub(f"(?<=.)(?=(?:.{{{size}}})+$)", gap, digits)


def _read(key: str, text: str, messages: ToolMessages) -> tuple[int, int]:
    """The number and its width in bits; leading zeros count in a binary number."""
    typed = tidy(text.removesuffix(_SUBSCRIPTS[key])).lower()
    # A prefix names the base in any field, except that 0b11 is a hexadecimal number too.
    base = "hex" if typed.startswith("0x") else "binary" if typed.startswith("0b") and key != "hex" else key
    match = _WRITTEN[base].fullmatch(typed)
    if not match:
        raise messages.error(f"not-{base}", key, text=quoted(text))
    digits = re.sub("[^0-9a-f]", "", match[1])
    number = int(digits, _BASES[base])
    width = len(digits) if base == "binary" else max(1, number.bit_length())
    if width > MAX_BITS:
        raise messages.error("too-wide", key, limit=MAX_BITS)
    if base == "decimal" and match[1].count(decimal_mark(messages.lang)) == 1:
        messages.warn("ambiguous-separator", key, text=quoted(text), value=number)
    return number, width


def _explain(number: int, binary: str, messages: ToolMessages) -> None:
    places = [1 << place for place in reversed(range(len(binary))) if number >> place & 1]
    if 0 < len(places) <= _MOST_TERMS:
        messages.step("places", messages.answer.show("decimal"), sum=" + ".join(map(str, places)))
    nibbles = grouped(binary, 4).split()
    if len(nibbles) <= _MOST_TERMS:
        pairs = ", ".join(f"{nibble} = {int(nibble, 2):X}" for nibble in nibbles)
        messages.step("nibbles", messages.answer.show("hex"), pairs=pairs)


def _run(entries: Entries, answer: Answer) -> None:
    messages = ToolMessages(answer)
    read = {key: _read(key, text, messages) for key, text in entries.texts.items()}
    bits = int(entries.numbers.get("bits", 0))
    if not read and not bits:
        return messages.need(*_BASES)
    if read:
        number, width = max(read.values())
        if min(read.values())[0] != number:
            raise messages.conflict(list(read))
        if bits and number.bit_length() > bits:
            raise messages.conflict([*read, "bits"])
        bits = bits or width
        binary, hexadecimal = f"{number:0{bits}b}", f"{number:0{(bits + 3) // 4}X}"
        answer.values.update(decimal=number, binary=binary, hex=hexadecimal)
        answer.texts.update(decimal=_in_thousands(number), binary=grouped(binary, 4), hex=grouped(hexadecimal, 4))
        _explain(number, binary, messages)
    answer.values.update(bits=float(bits), states=1 << bits)
    answer.texts["states"] = _in_thousands(1 << bits)
    largest = _in_thousands((1 << bits) - 1)
    return messages.step("states", answer.show("states"), bits=bits, power=raised(bits), largest=largest)


def _in_thousands(number: int) -> str:
    return grouped(str(number), 3) if number > 9999 else str(number)


TOOL: Tool[None] = Tool(
    "number-bases",
    fields={
        "binary": Text(),
        "decimal": Text(),
        "hex": Text(),
        "bits": Variable(BITS, "n", Domain(1, MAX_BITS, with_low=True, with_high=True, whole=True)),
    },
    run=_run,
    example={"binary": "1011 0010"},
    related=("quantisation", "binary-logarithm", "symbol-rate"),
    tables=("powers-of-two",),
    order=5,
)
