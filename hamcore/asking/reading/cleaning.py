"""Pasted text without the traces of where it came from: LaTeX, markup, a PDF's line breaks, a question's number."""

import re

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣", "-") | dict.fromkeys("’‘`´′ʼ", "'") | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("\u200b\u200e\u200f\u202a\u202c\u2060\ufeff\u00ad", "")
    | dict.fromkeys("\u00a0\u202f\u2009\u2002\u2003\t", " ") | dict.fromkeys("⋅∙", "·")
    | {"μ": "µ", "\u2126": "Ω", "º": "°", "…": "...", "\r": "\n", "∥": "//"}
    # What a PDF's Symbol font leaves of these letters.
    | {"\uf057": "Ω", "\uf06d": "µ", "\uf06c": "λ"}
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅝": " 5/8"} | dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
)  # fmt: skip
_COMMANDS = {
    "Omega": "Ω", "ohm": "Ω", "Ohm": "Ω", "mOhm": "mΩ", "kOhm": "kΩ", "MOhm": "MΩ", "mu": "µ", "micro": "µ",
    "upmu": "µ", "lambda": "λ", "eta": "η", "tau": "τ", "beta": "β", "varphi": "φ", "phi": "φ", "omega": "ω",
    "rho": "ρ", "pi": "π", "varepsilon": "ε", "epsilon": "ε", "Delta": "Δ", "alpha": "α", "cdot": "·", "times": "×",
    "pm": "±", "approx": "≈", "circ": "°", "degree": "°", "percent": "%", "dots": "...", "ldots": "...",
    "parallel": "//", "per": "/", "kilo": "k", "mega": "M", "giga": "G", "milli": "m", "centi": "c", "nano": "n",
    "pico": "p", "volt": "V", "ampere": "A", "watt": "W", "hertz": "Hz", "farad": "F", "henry": "H", "meter": "m",
    "metre": "m", "second": "s", "decibel": "dB", "quad": " ", "qquad": " ",
}  # fmt: skip
_STYLES = re.compile(r"text\w*|math\w*|operatorname|mbox|left|right|displaystyle|num|unit|si|rm|hat|underline")
_LABEL = re.compile(
    r"""\s*(?:
        (?:frage|aufgabe|question|exercice|q|nr|no|n°)\.?\s*n?°?\s*\d[\d.]*\s*[:.)-]?\s
      | [AB]-\d{3}-\d{3}-\d{3} | [TGE]\d[A-Z]\d\d\b | (?!RG)[ABENTV][A-L]\s?\d{3}(?=[\s:.]+[A-ZÄÖÜ$][^\W\d]{2})
      | \d{1,3}(?:\.\d{1,3})*[.)](?=\s+[^\W\d]) | \d{1,2}(?:\.\d{1,3}){2,}(?=\s)
    )[:.]?(?:\s*\([A-D]\))?(?:\s*\[[^\]]{1,40}\])?""",
    re.VERBOSE | re.IGNORECASE,
)


def cleaned(text: str) -> str:
    """Keeps the line breaks, by which the options are found."""
    text = re.sub(r"</?(?:u|b|i|em|strong|sub|p|span)>", "", text.replace("\r\n", "\n").translate(_SIGNS))
    text = re.sub(r"<br ?/?>", "\n", re.sub(r"<sup>([-+]?\d+)</sup>", r"^\1", text))
    text = "".join(sign if sign.isprintable() or sign == "\n" else " " for sign in _without_latex(text))
    text = re.sub(r"(?<=[a-zäöüßéè]{2})- ?\n *(?=[a-zäöüßéè]{2})(?!und\b|oder\b)", "", text)
    # P.I.R.E.
    text = re.sub(r"(?<![\w.])(?<!\d )(?:[A-Za-z]\.)+[A-Za-z]\b(?:\.(?! [A-Z][a-z]+ [a-z]))?", _undotted, text)
    text = re.sub(r" *\n[ \n]*", "\n", re.sub(r" +", " ", text)).strip()
    label = _LABEL.match(text)
    return text[label.end() :].strip() if label and text[label.end() :].strip() else text


def _undotted(letters: re.Match[str]) -> str:
    return letters[0].replace(".", "")


def _without_latex(text: str) -> str:
    if "\\" not in text and "$" not in text:
        return text
    text = re.sub(r"\\(?:SI|qty)\{([^{}]*)\}\{", r"\1 {", text.replace("{,}", ","))
    text = re.sub(r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}", r"\1/\2", text)
    text = re.sub(r"\\hat ?\{?([UIui])\}?", lambda hat: hat[1].upper() + "peak", text)
    text = re.sub(r"\\[,;: ]|~|\\\\", " ", re.sub(r"\^\{?\\circ\}?", "°", text))
    # In \mu H the space only ends the command.
    text = re.sub(r"\\(mu|micro|upmu) +", "µ", text)
    text = re.sub(r"\\([A-Za-z]+)", _command, text)
    return re.sub(r"\\[()\[\]!]|[\\${}]", "", text)


def _command(command: re.Match[str]) -> str:
    return "" if _STYLES.fullmatch(command[1]) else _COMMANDS.get(command[1], command[1])
