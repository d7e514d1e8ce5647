"""A calculation typed into a field.

sum      = product {("+" | "-") product}
product  = power {("×" | "/") power}
power    = operand ["^" operand]
operand  = ["-" | "√"] (literal | "π" | "(" sum ")" [unit])
"""

import math
import re
from itertools import islice

from hamcore.messages import InputError, Notice, quoted
from hamcore.quantities import kinds
from hamcore.quantities.kinds import Kind
from hamcore.quantities.literal import Literal, find_literal
from hamcore.quantities.readings import MAX_DEPTH, Reading, check_size, is_sized
from hamcore.quantities.showing import show_in
from hamcore.quantities.terms import (
    DIMENSIONS,
    PLAIN,
    MismatchError,
    Term,
    added,
    dimension_of,
    is_level,
    multiplied,
    raised,
    scale_of,
    term_of,
)
from hamcore.quantities.unit_finding import find_unit
from hamcore.quantities.units import Unit

_TIMES = r"[*×·⋅∙]|[xX](?= ?[0-9(.,√π])|(?<= )(?:mal|times|fois) "
# A colon between two digits is a ratio or a time of day.
_DIVIDED = r"/|(?<![0-9]):"
_SIGNS = {
    "sum": re.compile(r" ?([-+]) ?"),
    "product": re.compile(rf" ?(?:(?!\*\*)({_TIMES})|{_DIVIDED}|(?=[π√(]|pi\b)()) ?"),
    "power": re.compile(r" ?(?:\^|\*\*) ?"),
    "root": re.compile(r"(?:√|sqrt|wurzel|racine) ?", re.IGNORECASE),
    "pi": re.compile(r"π|pi\b", re.IGNORECASE),
    "open": re.compile(r"[(\[] ?"),
    "close": re.compile(r" ?[)\]]"),
}
_LITERAL_ENDS = re.compile(rf"{_TIMES}|[-+/:^()\[\]π√]|pi\b|$")
# A literal holds a few of these signs itself: 1,8·10^-8 Ω·mm^2/m.
_MOST_SIGNS_IN_A_LITERAL = 7
# Trying a text as every kind is slow, so these are ruled out first: no digit, or a sign that none holds.
_NO_LITERAL = re.compile(r"^\D*$|[^\W\d] ?[*×] ?[0-9]|[^\W\dB]\(| [-+] ")
_PER_DIVISION = re.compile(r" ?(?:/ ?)?(?:div(?:isions?)?|kästchen|teile?|carreaux?)\b\.?", re.IGNORECASE)


class _NotACalculationError(ValueError):
    pass


def read_calculation(typed: str, kind: Kind, lang: str, field: str | None) -> Reading | None:
    """None if the tidied text is no calculation. Raises InputError for one that cannot be carried out."""
    if not re.search(f"{_TIMES}|[-+/:^()\\[π√]|pi", typed, re.IGNORECASE):
        return None
    # An oscilloscope's divisions cancel: 4 div × 5 ms/div.
    text = _PER_DIVISION.sub("", typed) if len(_PER_DIVISION.findall(typed)) == 2 else typed
    calculation = _Calculation(text, kind, lang, field)
    try:
        term = calculation.whole()
    except _NotACalculationError:
        return None
    except MismatchError:
        raise InputError.of(lang, "core.errors.units-mismatch", field, text=quoted(typed)) from None
    except InputError:
        raise
    except (ArithmeticError, ValueError):
        raise InputError.of(lang, "core.errors.out-of-range", field) from None
    value = term.value if term.is_bare else term.value / scale_of(kind)
    check_size(value, kind, lang, field)
    value = float(f"{value:.13g}")
    reading = Reading.of(value, kind, lang)._replace(bare=term.is_bare, notices=tuple(calculation.notices))
    if calculation.has_rival:
        rival = _Calculation(text, kind, lang, field, take_rivals=True).value_or_none()
        reading = reading._replace(rivals=() if rival is None else (Reading.of(rival, kind, lang),))
    return reading


class _Calculation:
    def __init__(self, text: str, kind: Kind, lang: str, field: str | None, take_rivals: bool = False) -> None:
        self.text, self.kind, self.lang, self.field, self.take_rivals = text, kind, lang, field, take_rivals
        self.position = self.depth = self.operands = 0
        self.notices: list[Notice] = []
        self.has_rival = False

    def whole(self) -> Term:
        term = self._sum()
        if self.position < len(self.text) or self.operands < 2:
            raise _NotACalculationError
        # Plain decibels do for an antenna's gain, but they are no power.
        lacks_reference = is_level(self.kind) and self.kind.prefixable and not term.is_absolute
        if not term.is_bare and (term.dimension != dimension_of(self.kind) or lacks_reference):
            raise MismatchError
        return term

    def value_or_none(self) -> float | None:
        try:
            term = self.whole()
        except (ArithmeticError, ValueError):
            return None
        value = term.value if term.is_bare else term.value / scale_of(self.kind)
        return value if is_sized(value, self.kind) else None

    def _take(self, sign: str) -> re.Match[str] | None:
        if match := _SIGNS[sign].match(self.text, self.position):
            self.position = match.end()
        return match

    def _sum(self) -> Term:
        terms, signs = [self._product()], []
        plain_ends = self.operands
        while operator := self._take("sum"):
            signs.append(-1 if operator[1] == "-" else 1)
            terms.append(self._product())
        total, *others = self._with_units(terms)
        if signs == [-1] and not self.depth and (plain_ends, self.operands) == (1, 2):
            self._refuse_a_range(total, others[0])
        for sign, term in zip(signs, others, strict=True):
            total = added(total, term, sign, self.kind)
        return total

    def _refuse_a_range(self, start: Term, end: Term) -> None:
        alike = start.dimension == end.dimension and start.is_absolute == end.is_absolute
        # -3 dB - 2 dB adds up two losses.
        if alike and start.value <= end.value and not (self.kind.decibels and start.value < 0):
            raise InputError.of(self.lang, "core.errors.range-or-difference", self.field, text=quoted(self.text))

    def _with_units(self, terms: list[Term]) -> list[Term]:
        """A bare number shares the unit at the end of its sum (100 + 47 pF), or else is in the field's unit."""
        with_unit = [term for term in terms if term.dimension != PLAIN]
        if not with_unit or not any(term.is_bare for term in terms):
            return terms
        model, kind = with_unit[-1], self.kind
        if model.dimension != dimension_of(kind) or (kind.decibels and not model.is_absolute):
            if is_level(kind):
                return [term_of(terms[0].value, Unit(kind.unit), kind) if terms[0].is_bare else terms[0], *terms[1:]]
            if not kind.decibels:
                raise MismatchError
        # 470 + 1k is 1470 Ω.
        shares = with_unit == terms[-1:] and model.written and not re.search("[0-9] ?[kKM][0-9]*$", self.text)
        unit = model.written if shares and model.written else Unit(kind.unit)
        for term in terms:
            if term.is_bare and model.written and model.written.symbol != kind.unit:
                text, value = (show_in(term.value, symbol, self.lang, 12) for symbol in ("", unit.symbol))
                self.notices.append(
                    Notice.of(self.lang, "core.warnings.unit-assumed", self.field, text=text, value=value)
                )
        return [term_of(term.value, unit, kind) if term.is_bare else term for term in terms]

    def _product(self) -> Term:
        term = self._power(may_be_quotient=True)
        while operator := self._take("product"):
            term = multiplied(term, self._power(), -1 if operator.lastindex is None else 1)
        return term

    def _power(self, may_be_quotient: bool = False) -> Term:
        base = self._operand(may_be_quotient)
        return raised(base, self._operand()) if self._take("power") else base

    def _operand(self, may_be_quotient: bool = False) -> Term:
        self.depth += 1
        if self.depth > MAX_DEPTH + 1:
            raise InputError.of(self.lang, "core.errors.too-deep", self.field, limit=MAX_DEPTH)
        self.operands += 1
        if self._take("open"):
            term = self._bracket()
        elif self._take("root"):
            term = raised(self._operand(), Term(0.5))
        elif self._take("pi"):
            term = Term(math.pi)
        elif re.match(r"- ?[(\[√π]", self.text[self.position :]):
            self._take("sum")
            term = multiplied(Term(-1), self._power(), 1)
        else:
            term = self._literal(may_be_quotient)
        self.depth -= 1
        return term

    def _bracket(self) -> Term:
        term = self._sum()
        if not self._take("close"):
            raise _NotACalculationError
        for end in self._ends() if term.is_bare else ():
            written = self.text[self.position : end].strip()
            if written and (unit := find_unit(written, self.kind)[0]) and unit.symbol:
                self.position = end
                return term_of(term.value, unit, self.kind)
        return term

    def _ends(self) -> list[int]:
        """Where the next literal may end, the furthest place first."""
        signs = islice(_LITERAL_ENDS.finditer(self.text, self.position + 1), _MOST_SIGNS_IN_A_LITERAL + 1)
        ends = [sign.start() + (sign[0] == ")" and "(" in self.text[self.position : sign.start()]) for sign in signs]
        return [end for end in reversed(ends) if end > self.position and self.text[end - 1] not in "*×·⋅∙/^("]

    def _literal(self, may_be_quotient: bool) -> Term:
        for end in self._ends():
            typed = self.text[self.position : end].strip()
            if typed.count("(") != typed.count(")") or _NO_LITERAL.search(typed):
                continue
            for kind in self._kinds_for(typed):
                literal = find_literal(typed, kind, self.lang, may_be_quotient and kind is self.kind)
                # Without a unit, 12/4 is left to the rules of precedence.
                if literal and not (literal.is_bare and literal.numeral and literal.numeral.terms):
                    self.position = end
                    return self._term(literal, typed, kind)
        raise _NotACalculationError

    def _kinds_for(self, typed: str) -> list[Kind]:
        """The field's own kind, and then any that has the unit as it is written; h is an hour, and H a henry."""
        written = re.sub(r"^[-+]?[0-9.,' ]+", "", typed)
        exact = [kind for kind in DIMENSIONS if written in kind.by_symbol and written]
        # In 20 m × 0,1 A the m is no milli, and behind a level a plain dB is a difference.
        if exact and (written not in self.kind.by_symbol or kinds.DECIBEL in exact) and typed.endswith(f" {written}"):
            return exact
        if written.lower() == "db":
            return [kinds.DECIBEL]
        return [self.kind, *exact, *DIMENSIONS]

    def _term(self, literal: Literal, typed: str, kind: Kind) -> Term:
        amount = literal.amount
        if amount.remark:
            value = show_in(amount.number, "" if literal.is_bare else amount.unit.symbol, self.lang, 12)
            path = f"core.warnings.{amount.remark}"
            self.notices.append(Notice.of(self.lang, path, self.field, text=quoted(typed), value=value))
        if amount.rivals:
            self.has_rival = True
            amount = amount.rivals[0] if self.take_rivals else amount
        return Term(amount.number) if literal.is_bare else term_of(amount.number, amount.unit, kind)
