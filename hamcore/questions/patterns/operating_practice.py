"""Names of ranges, the band plans, repeaters, reports and UTC."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.way import Way
from hamcore.rules import germany
from hamcore.rules.band_plans import PLANS, REPEATERS
from hamcore.rules.bands import Span, joined, show_frequency
from hamcore.rules.ranges import RANGES, range_holding
from hamcore.stages.found import Found

_BEST_READABILITY = 5


def _in_megahertz(way: Way, span: Span) -> str:
    return way.shown(f"{span.low / 1e6:g}–{span.high / 1e6:g} MHz")


def _name_range(way: Way, span: Span) -> Found:
    name = range_holding(span)
    assert name
    for each in ("MF", "HF", "VHF", "UHF"):
        way.note("range", name=each, span=_in_megahertz(way, RANGES[each]))
    return way.conclude("range_name", name, "holds", span=_in_megahertz(way, span))


@pattern("operating")
def range_of_band(way: Way, band: str) -> Results:
    (span,) = (each.span for each in joined(germany.ROWS) if each.name == band)
    way.note("band", span=span.show(way.lang))
    return _name_range(way, span)


@pattern("operating")
def range_by_edges(way: Way, low: str, high: str) -> Results:
    return _name_range(way, Span(*(way.quantity(edge, kinds.FREQUENCY).number for edge in (low, high))))


@pattern("operating")
def meeting_frequency(way: Way, band: str, usage: str) -> Results:
    (plan,) = (plan for plan in PLANS if plan.band == band)
    ((segment, spot),) = ((part, each.span) for part in plan.segments for each in part.usages if each.name == usage)
    f = way.quantity(spot.low, kinds.FREQUENCY)._replace(shown=show_frequency(spot.low, way.lang))
    f = way.conclude("f", f, "entry", entry=f"{usage}-entry", span=segment.span.show(way.lang))
    way.look_up("band-check", "check", f=f, licence="A")["iaru_usage"]
    return f


@pattern("operating")
def frequency_for_mode(way: Way, mode: str, offers: tuple[str, ...]) -> Results:
    fitting = []
    for offer in offers:
        plan = way.look_up("band-check", "try", f=offer, licence="A")
        plan["iaru_segment"]
        fitting += [offer] * (plan["iaru_modes"].value == mode)
    (f,) = fitting
    return way.conclude("f", way.quantity(f, kinds.FREQUENCY)._replace(shown=way.shown(f)), "fits")


def _in_the_plan(way: Way, f: str, key: str) -> Found:
    plan = way.look_up("band-check", "find", f=f, licence="A")
    plan["iaru_segment"]
    return plan[key]


@pattern("operating")
def reserved_segment(way: Way, f: str, mode: str, key: str) -> Results:
    return _in_the_plan(way, f, key)


@pattern("operating")
def width_in_the_plan(way: Way, f: str) -> Results:
    return _in_the_plan(way, f, "iaru_bandwidth")


@pattern("operating")
def room_at_band_edge(way: Way, B: str) -> Results:
    return way.calculate("d = B/2", kinds.FREQUENCY, B=B)


@pattern("operating")
def repeater_shift(way: Way, band: str) -> Results:
    inputs, outputs = REPEATERS[band]
    way.note("ranges", inputs=inputs.show(way.lang), outputs=outputs.show(way.lang))
    f_in, f_out = (way.quantity(span.low, kinds.FREQUENCY) for span in (inputs, outputs))
    shift = way.calculate("d = f_TX - f_RX", kinds.FREQUENCY, f_TX=f_out, f_RX=f_in)
    return shift.named("shift"), way.conclude("input", "below" if shift.number > 0 else "above", "side")


@pattern("operating")
def signal_report(way: Way, strength: str, over: str = "") -> Results:
    way.figures["reading"] = f"S{strength}{over}"
    way.note("readability", best=_BEST_READABILITY)
    way.note("over" if over else "strength")
    return way.conclude("report", f"{_BEST_READABILITY}{strength}{over}", "joined")


@pattern("operating")
def time_for_the_card(way: Way, time: str, zone: str) -> Results:
    return way.solve("utc", zone=zone, time=time)["utc"]


@pattern("operating")
def appointment_in_utc(way: Way, utc: str, date: str, heard: str) -> Results:
    local = way.solve("utc", zone="cest", utc=utc, date=date)
    return local["time"], local["local_date"]


QUESTIONS = [
    range_of_band("BC101", band="10 m"),
    range_of_band("BC102", band="2 m"),
    range_of_band("BC103", band="70 cm"),
    range_by_edges("BC104", low="3 MHz", high="30 MHz"),
    range_by_edges("BC105", low="30 MHz", high="300 MHz"),
    range_by_edges("BC106", low="300 MHz", high="3000 MHz"),
    meeting_frequency("BC205", band="2 m", usage="fm-calling"),
    meeting_frequency("BC206", band="70 cm", usage="fm-calling"),
    meeting_frequency("BC207", band="2 m", usage="dv-calling"),
    meeting_frequency("BC208", band="70 cm", usage="dv-calling"),
    meeting_frequency("BC211", band="2 m", usage="ssb-centre"),
    meeting_frequency("BC212", band="70 cm", usage="ssb-centre"),
    frequency_for_mode("BC209", mode="voice", offers=("144.090 MHz", "144.250 MHz", "144.450 MHz", "145.450 MHz")),
    frequency_for_mode("BC210", mode="ssb", offers=("144.310 MHz", "144.450 MHz", "144.800 MHz", "145.450 MHz")),
    reserved_segment("BC213", f="144.075 MHz", mode="data", key="iaru_modes"),
    reserved_segment("BC214", f="144.125 MHz", mode="fm", key="iaru_modes"),
    reserved_segment("BC215", f="144.450 MHz", mode="fm", key="iaru_modes"),
    reserved_segment("BC217", f="145.600 MHz", mode="fm", key="iaru_modes"),
    reserved_segment("BC218", f="145.800 MHz", mode="fm", key="iaru_modes"),
    reserved_segment("BC219", f="432.040 MHz", mode="fm", key="iaru_modes"),
    reserved_segment("BC220", f="432.450 MHz", mode="fm", key="iaru_modes"),
    reserved_segment("BC221", f="435.500 MHz", mode="fm", key="iaru_modes"),
    reserved_segment("BC222", f="439.200 MHz", mode="fm", key="iaru_usage"),
    width_in_the_plan("BC216", f="145.525 MHz"),
    room_at_band_edge("NE305", B="15 kHz"),
    repeater_shift("BE402", band="2 m"),
    repeater_shift("BE403", band="70 cm"),
    signal_report("BE204", "needle", strength="5"),
    signal_report("BE205", "needle", strength="9"),
    signal_report("BE206", "needle", strength="9", over="+20 dB"),
    signal_report("BE207", "bar", strength="5"),
    signal_report("BE208", "bar", strength="9"),
    signal_report("BE209", "bar", strength="9", over="+20 dB"),
    appointment_in_utc("BF108", utc="23:00", date="--08-16", heard="20:00"),
    time_for_the_card("BG107", time="15:30", zone="cet"),
    time_for_the_card("BG108", time="13:30", zone="cest"),
]
