"""Circuits with a fixed layout. A part is there if the picture has its key, and shows that key's value if any."""

from website.practice.pictures.sheet import Sheet

_TOP, _BOTTOM = 24, 132
_HEIGHT = _BOTTOM + 10


def _port(sheet: Sheet, x: float, to: float, symbol: str, value: str, top: float = _TOP, side: int = 1) -> None:
    """Two terminals with the voltage between them, wired to `to`."""
    for y in (top, _BOTTOM):
        sheet.line((x, y), (to, y))
        sheet.terminals((x, y))
    if symbol or value:
        sheet.arrow((x, top + 8), (x, _BOTTOM - 8))
        sheet.note(symbol, value, x + side * 7, (top + _BOTTOM) / 2, "start" if side > 0 else "end")


def _shunt(
    sheet: Sheet, kind: str, x: float, symbol: str = "", value: str = "", top: float = _TOP, side: int = 1
) -> None:
    sheet.upright(kind, x, top, _BOTTOM, symbol, value, side)
    sheet.dots((x, top), (x, _BOTTOM))


def _loop(sheet: Sheet) -> float:
    sheet.upright("G", 104, _TOP + 8, _BOTTOM, "U", sheet["U"], -1)
    sheet.upright("R", 220, _TOP + 8, _BOTTOM, "R", sheet["R"])
    for y in (_TOP + 8, _BOTTOM):
        sheet.line((104, y), (220, y))
    sheet.head((162, _TOP + 8), (166, _TOP + 8))
    sheet.note("I", sheet["I"], 162, _TOP - 8)
    return _HEIGHT


def _divider(sheet: Sheet) -> float:
    x, tap, is_loaded = 112 if "R_load" in sheet else 150, 78, "R_load" in sheet
    _port(sheet, 10, x, "", "")
    sheet.arrow((10, _TOP + 8), (10, _BOTTOM - 8))
    sheet.note("U", sheet["U"], 17, tap, "start")
    sheet.upright("R", x, _TOP, tap, "R_1", sheet["R1"])
    _shunt(sheet, "R", x, "R_2", sheet["R2"], tap, -1)
    if is_loaded:
        _shunt(sheet, "R", 156, "R_L", sheet["R_load"], tap)
    _port(sheet, 266 if is_loaded else 240, x, "U_2", sheet["U2"], tap)
    if "U1" in sheet:
        sheet.arrow((240, _TOP + 2), (240, tap - 8))
        sheet.note("U_1", "", 247, (_TOP + tap) / 2, "start")
    return _HEIGHT


def _bridge(sheet: Sheet) -> float:
    _port(sheet, 8, 226, "", "")
    sheet.sign("+", 8, _TOP - 13)
    sheet.note("U", sheet["U"], 4, 78, "start")
    for x, side, tap, upper, lower in ((134, -1, "A", "1", "2"), (226, 1, "B", "3", "4")):
        sheet.upright("R", x, _TOP, 78, f"R_{upper}", sheet[f"R{upper}"], side)
        sheet.upright("R", x, 78, _BOTTOM, f"R_{lower}", sheet[f"R{lower}"], side)
        sheet.line((x, 78), (x - side * 30, 78))
        sheet.terminals((x - side * 30, 78))
        sheet.note("", tap, x - side * 30, 64)
        sheet.dots((x, 78))
    sheet.dots((134, _TOP), (134, _BOTTOM))
    return _HEIGHT


def _section(sheet: Sheet, across: str, down: str) -> float:
    top = _TOP + 14
    _port(sheet, 50, 70, "", "", top)
    sheet.part(across, (70, top), (180, top))
    sheet.note(across, sheet[across], 125, top - 23)
    sheet.line((70, _BOTTOM), (180, _BOTTOM))
    _shunt(sheet, down, 180, down, sheet[down], top)
    _port(sheet, 286, 180, "", "", top)
    return _HEIGHT


def _zener(sheet: Sheet) -> float:
    _port(sheet, 20, 50, "", sheet["U_in"])
    sheet.part("R", (50, _TOP), (170, _TOP))
    sheet.line((50, _BOTTOM), (170, _BOTTOM))
    sheet.part("Z", (170, _BOTTOM), (170, _TOP))
    sheet.dots((170, _TOP), (170, _BOTTOM))
    sheet.note("", sheet["U_Z"], 156, 78, "end")
    if "R_load" in sheet:
        _shunt(sheet, "R", 220, "R_L", sheet["R_load"])
    _port(sheet, 316, 170, "", "")
    return _HEIGHT


def _regulator(sheet: Sheet) -> float:
    _port(sheet, 20, 110, "", sheet["U_in"])
    sheet.box(110, _TOP - 16, 180, _TOP + 20)
    sheet.note("", sheet["U_out"], 145, _TOP + 2)
    sheet.line((145, _TOP + 20), (145, _BOTTOM))
    sheet.dots((145, _BOTTOM))
    sheet.line((180, _TOP), (240, _TOP))
    sheet.line((110, _BOTTOM), (240, _BOTTOM))
    sheet.upright("R", 240, _TOP, _BOTTOM, "R", sheet["R"])
    return _HEIGHT


def _stage(sheet: Sheet) -> float:
    top, base, ground = 14, 92, 176
    for y, text in ((top, f"+{sheet['U']}"), (ground, "0 V")):
        sheet.line((60, y), (200, y))
        sheet.terminals((60, y))
        sheet.note("", text, 52, y, "end")
    sheet.terminals((40, base))
    sheet.part("C", (40, base), (120, base))
    sheet.line((120, base), (170, base))
    sheet.upright("R", 120, top, base - 20, "R_1", sheet["R1"], -1)
    sheet.line((120, base - 20), (120, base))
    sheet.dots((120, top), (120, base), (200, base - 28))
    if "R2" in sheet:
        sheet.upright("R", 120, base, ground, "R_2", sheet["R2"], -1)
        sheet.dots((120, ground))
    sheet.transistor(170, base)
    sheet.upright("R", 200, top, base - 30, "R_C", sheet["R_C"])
    sheet.part("C", (200, base - 28), (290, base - 28))
    sheet.terminals((290, base - 28))
    if "R_E" in sheet:
        sheet.upright("R", 200, base + 30, ground, "R_E", sheet["R_E"])
    else:
        sheet.line((200, base + 30), (200, ground))
    return ground + 10


def _pad(sheet: Sheet) -> float:
    top = _TOP + 20
    _port(sheet, 50, 114, "", "", top)
    sheet.part("R", (114, top), (214, top))
    sheet.line((114, _BOTTOM), (214, _BOTTOM))
    for x in (114, 214):
        _shunt(sheet, "R", x, top=top)
    _port(sheet, 278, 214, "", "", top)
    sheet.note("", sheet["a"], 164, top - 22)
    return _HEIGHT


def _mmic(sheet: Sheet) -> float:
    y = 132
    sheet.note("", f"+{sheet['U_supply']}", 180, 10, "end")
    sheet.upright("R", 190, 10, 70, "R", sheet["R"])
    sheet.part("L", (190, 70), (190, y))
    sheet.part("C", (30, y), (100, y))
    sheet.polygon((100, y - 24), (148, y), (100, y + 24))
    sheet.line((148, y), (190, y))
    sheet.dots((190, y))
    sheet.note("", sheet["U_load"], 180, y + 16)
    sheet.part("C", (190, y), (298, y))
    sheet.terminals((190, 10), (30, y), (298, y))
    sheet.line((124, y + 12), (124, y + 32))
    sheet.line((114, y + 32), (134, y + 32), style="bold")
    return y + 38


def _diode(sheet: Sheet) -> float:
    sheet.part("V", (100, 30), (228, 30))
    sheet.terminals((100, 30), (228, 30))
    sheet.note("", sheet["U_A"], 90, 30, "end")
    sheet.note("", sheet["U_K"], 238, 30, "start")
    return 56


def _transistor(sheet: Sheet) -> float:
    sheet.line((120, 56), (146, 56))
    sheet.transistor(146, 56, is_pnp=sheet["part"] == "pnp")
    sheet.terminals((120, 56), (176, 23), (176, 89))
    for key, x, y, anchor in (("U_B", 110, 56, "end"), ("U_C", 186, 23, "start"), ("U_E", 186, 89, "start")):
        sheet.note("", sheet[key], x, y, anchor)
    return 104


def _windings(sheet: Sheet, x: float) -> None:
    """A transformer about x, fed from the left."""
    _port(sheet, x - 80, x - 14, "", sheet["left"])
    for side in (-1, 1):
        ends = [(x + side * 14, y) for y in (_TOP + 30, _BOTTOM - 30)]
        sheet.line((x + side * 14, _TOP), ends[0])
        sheet.line(ends[1], (x + side * 14, _BOTTOM))
        sheet.winding(ends[side > 0], ends[side < 0], 4)
    sheet.line((x, _TOP + 28), (x, _BOTTOM - 28), style="bold")
    sheet.note("", sheet["turns"], x, _TOP - 12)


def _transformer(sheet: Sheet) -> float:
    _windings(sheet, 150)
    if "load" in sheet:
        for y in (_TOP, _BOTTOM):
            sheet.line((164, y), (230, y))
        sheet.upright("R", 230, _TOP, _BOTTOM, "", sheet["load"])
    else:
        _port(sheet, 230, 164, "", sheet["right"])
    return _HEIGHT


def _rectifier(sheet: Sheet) -> float:
    _windings(sheet, 100)
    sheet.note("", sheet["right"], 122, 78, "start")
    sheet.part("V", (114, _TOP), (230, _TOP))
    sheet.line((114, _BOTTOM), (230, _BOTTOM))
    _shunt(sheet, "C", 230)
    _port(sheet, 300, 230, "", "")
    return _HEIGHT


def _autotransformer(sheet: Sheet) -> float:
    _port(sheet, 90, 164, "", sheet["left"], 78, -1)
    sheet.winding((164, _TOP), (164, _BOTTOM), 8)
    sheet.dots((164, 78), (164, _BOTTOM))
    _port(sheet, 238, 164, "", sheet["right"])
    return _HEIGHT


def _detector_output(sheet: Sheet, start: float, y: float) -> None:
    sheet.part("V", (start, y), (276, y))
    _shunt(sheet, "C", 276, top=y)
    sheet.line((8, _BOTTOM), (276, _BOTTOM))
    _port(sheet, 318, 276, "", "", y)


def _loads(sheet: Sheet, keys: list[str], to: float) -> None:
    _port(sheet, 8, to, "", "")
    for place, key in enumerate(keys):
        _shunt(sheet, "R", 26 + 68 * place, "", sheet[key])


def _probe(sheet: Sheet) -> float:
    _loads(sheet, [key for key in ("R_load", "R_second") if key in sheet], 160)
    sheet.upright("R", 160, _TOP, 78, "", sheet["R_divider"])
    _shunt(sheet, "R", 160, "", sheet["R_divider"], 78)
    _detector_output(sheet, 160, 78)
    sheet.labels += [sheet[key] for key in ("R_load", "R_second") if key in sheet]
    return _HEIGHT


def _doubler(sheet: Sheet) -> float:
    if "R_tap" in sheet:
        y, start = 78, 60
        _loads(sheet, [], start)
        sheet.upright("R", start, _TOP, y, "", f"{sheet.number('R') - sheet.number('R_tap'):g} Ω")
        _shunt(sheet, "R", start, "", sheet["R_tap"], y)
    else:
        y, start = _TOP, 130
        _loads(sheet, ["R1", "R2"], start)
        sheet.labels += [f"{sheet['R1']} ∥ {sheet['R2']}"]
    sheet.part("C", (start, y), (200, y))
    sheet.part("V", (200, _BOTTOM), (200, y))
    sheet.dots((200, y), (200, _BOTTOM))
    _detector_output(sheet, 200, y)
    return _HEIGHT


def _blocks(sheet: Sheet) -> float:
    names = sheet["blocks"].split()
    x = 164 - 28 * len(names) + (-32 if sheet["first"] == "?" else 32)
    sheet.note("", sheet["first"], x - 12, 26, "end")
    for name in names:
        sheet.arrow((x - 8, 26), (x + 10, 26), "")
        sheet.box(x + 10, 8, x + 48, 44)
        sheet.note("", name, x + 29, 26)
        x += 56
    sheet.arrow((x - 8, 26), (x + 10, 26), "")
    sheet.note("", sheet["last"], x + 14, 26, "start")
    return 52


def _mixer(sheet: Sheet) -> float:
    sheet.circle((164, 26), 18)
    for side in (-1, 1):
        sheet.line((151, 26 + side * 13), (177, 26 - side * 13))
    for start, tip in (((110, 26), (146, 26)), ((164, 76), (164, 44)), ((182, 26), (218, 26))):
        sheet.arrow(start, tip, "")
    sheet.note("", sheet["f1"], 104, 26, "end")
    sheet.note("", sheet["f2"], 164, 88)
    sheet.note("", "?", 224, 26, "start")
    return 100


DRAWINGS = {
    "loop": _loop,
    "divider": _divider,
    "bridge": _bridge,
    "low-pass": lambda sheet: _section(sheet, "R", "C"),
    "high-pass": lambda sheet: _section(sheet, "C", "R"),
    "zener": _zener,
    "regulator": _regulator,
    "stage": _stage,
    "pad": _pad,
    "mmic": _mmic,
    "diode": _diode,
    "transistor": _transistor,
    "transformer": _transformer,
    "rectifier": _rectifier,
    "autotransformer": _autotransformer,
    "probe": _probe,
    "doubler": _doubler,
    "blocks": _blocks,
    "mixer": _mixer,
}
