"""Making a signal: its carrier, AM, SSB, FM and data rates."""

from hamcore.quantities import kinds
from hamcore.questions.pattern import Results, pattern
from hamcore.questions.rounded_options import note_nearest
from hamcore.questions.way import Way

# The key of Carson's formula that each cause raises.
_RAISED = {"wider-swing": "deviation", "louder": "deviation", "higher-tones": "f_mod"}


@pattern("modulation")
def depth_from_envelope(way: Way, n_max: str, n_min: str, U_div: str) -> Results:
    crest = way.calculate("U_max = n_max*U_div", kinds.VOLTAGE, n_max=n_max, U_div=U_div)
    trough = way.calculate("U_min = n_min*U_div", kinds.VOLTAGE, n_min=n_min, U_div=U_div)
    carrier = way.calculate("U_T = (U_max + U_min)/2", kinds.VOLTAGE, U_max=crest, U_min=trough)
    swing = way.calculate("U_mod = U_max - U_T", kinds.VOLTAGE, U_max=crest, U_T=carrier)
    return way.solve("am-depth", U_mod=swing, U_carrier=carrier)["m"]


@pattern("modulation")
def tone_in_ssb(way: Way, f_carrier: str, f_mod: str, side: str) -> Results:
    return way.solve("sideband", f_carrier=f_carrier, f_mod=f_mod, side=side)["f_rf"]


@pattern("modulation")
def width_in_ssb(way: Way, B_af: str, f1: str, f_carrier: str) -> Results:
    f2 = way.calculate("f2 = f1 + B_NF", kinds.FREQUENCY, "example", f1=f1, B_NF=B_af)
    low = way.solve("sideband", "low", f_carrier=f_carrier, f_mod=f1, side="usb")["f_rf"]
    high = way.solve("sideband", "high", f_carrier=f_carrier, f_mod=f2, side="usb")["f_rf"]
    return way.calculate("B = f_max - f_min", kinds.FREQUENCY, f_max=high, f_min=low)


@pattern("modulation")
def fm_bandwidth(way: Way, f_mod: str, deviation: str) -> Results:
    return way.solve("carson-bandwidth", f_mod=f_mod, deviation=deviation)["B"]


@pattern("modulation")
def fm_bandwidth_on_a_carrier(way: Way, f: str, f_mod: str, deviation: str) -> Results:
    return fm_bandwidth.work(way, f_mod, deviation)


@pattern("modulation")
def highest_fm_tone(way: Way, B: str, deviation: str) -> Results:
    return way.solve("carson-bandwidth", B=B, deviation=deviation)["f_mod"]


@pattern("modulation")
def greatest_deviation(way: Way, B: str, f_mod: str) -> Results:
    return way.solve("carson-bandwidth", B=B, f_mod=f_mod)["deviation"]


@pattern("modulation")
def overdoing_fm(way: Way, cause: str) -> Results:
    width = way.solve("what-if", formula="carson-bandwidth", change=_RAISED[cause], by="up", watch="B")["direction"]
    return width.named("direction", way.words["keys"]["direction"])


@pattern("modulation")
def narrowing_fm(way: Way) -> Results:
    swing = way.solve("what-if", formula="carson-bandwidth", change="B", by="down", watch="deviation")["direction"]
    return way.conclude("deviation", str(swing.value), "setting")


@pattern("modulation")
def data_rate(way: Way, R_s: str, n: str, tones: str) -> Results:
    return way.solve("symbol-rate", R_s=R_s, n=n)["C"]


@pattern("noise")
def channel_capacity(way: Way, B: str, snr: str, offers: tuple[str, ...] = ()) -> Results:
    return note_nearest(way, way.solve("shannon-hartley", B=B, snr=snr)["C"], offers)


@pattern("mixing")
def pll_divider(way: Way, f: str, f_low: str, f_high: str) -> Results:
    least = way.calculate("n_min = f_min/f_A", kinds.NUMBER, "low", f_min=f_low, f_A=f)
    greatest = way.calculate("n_max = f_max/f_A", kinds.NUMBER, "high", f_max=f_high, f_A=f)
    return least, greatest


QUESTIONS = [
    depth_from_envelope("AE202", "envelope", n_max="3", n_min="1", U_div="3 V"),
    tone_in_ssb("EE203", f_carrier="21.250 MHz", f_mod="1 kHz", side="usb"),
    tone_in_ssb("EE204", f_carrier="3.65 MHz", f_mod="2 kHz", side="lsb"),
    width_in_ssb("EE403", B_af="50 Hz", f1="1 kHz", f_carrier="14.074 MHz"),
    fm_bandwidth("AE308", f_mod="2.7 kHz", deviation="2.5 kHz"),
    fm_bandwidth_on_a_carrier("AE309", f="145 MHz", f_mod="2 kHz", deviation="1.8 kHz"),
    highest_fm_tone("AE311", B="10 kHz", deviation="2.5 kHz"),
    greatest_deviation("AE312", B="10 kHz", f_mod="2.7 kHz"),
    overdoing_fm("EE304", cause="wider-swing"),
    overdoing_fm("AE304", cause="higher-tones"),
    overdoing_fm("AE307", cause="louder"),
    narrowing_fm("EE305"),
    data_rate("AE405", R_s="45.45 Bd", n="1 bit", tones="2"),
    data_rate("AE406", R_s="23.4 Bd", n="2 bit", tones="4"),
    channel_capacity("AE417", B="2.7 kHz", snr="0 dB"),
    channel_capacity("AE418", B="10 MHz", snr="0 dB"),
    channel_capacity("AE419", B="10 MHz", snr="30 dB", offers=("7 Mbit/s", "8 Mbit/s", "10 Mbit/s", "100 Mbit/s")),
    channel_capacity("AE420", B="2.7 kHz", snr="-20 dB", offers=("0 bit/s", "39 bit/s", "2.7 kbit/s", "5.4 kbit/s")),
    pll_divider("AD704", "loop", f="12.5 kHz", f_low="12 MHz", f_high="14 MHz"),
]
