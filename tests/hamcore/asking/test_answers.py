"""Questions of our own wording. Each expected value is worked out here, without the calculators."""

from math import exp, log10, pi, sqrt

import pytest

import hamcore
from hamcore.words import LANGUAGES
from website.words import entry

C0 = 3e8
SURE = [
    ("Durch einen Heizdraht von 46 Ω fließen 5 A. Welche Spannung liegt an ihm?", 230),
    ("WELCHE LEISTUNG HAT EIN LOETKOLBEN, DER AN 24 V EINEN STROM VON 1500 MA ZIEHT?", 36),
    ("Wie gross ist die Guete bei 7.1MHz und einer Bandbreite von 71kHz?", 100),
    ("Ein Trafo hat primär 920 und sekundär 60 Windungen. Welche Spannung liefert er an 230 V?", 15),
    ("Mein Akku hat zwölf Volt. Welcher Strom fließt durch eine Last von vierundzwanzig Ohm?", 0.5),
    ("Frage 17: Ein Kreis aus $L$ = 4,7 $\\mu$H und $C$ = \\SI{100}{\\pico\\farad} hat welche Resonanzfrequenz?",
     1 / (2 * pi * sqrt(4.7e-6 * 1e-10))),
    ("Am Messgerät stehen 90 W Vor-\nlauf und 10 W Rücklauf. Wie hoch ist das Steh-\nwellenverhältnis?", 2),
    ("Das Oszilloskop zeigt 80 Vss an der Dummy Load von 50 Ω. Welche Leistung ist das?", 16),
    ("Die Yagi bringt 9 dBd, das Kabel verliert 1,2 dB, die Stecker verlieren 0,8 dB. Welche ERP ergeben 20 W?",
     20 * 10**0.7),
    ("Wie lang wird ein Halbwellendipol für 18,1 MHz bei einem Verkürzungsfaktor von 0,96?", 0.48 * C0 / 18.1e6),
    ("Welchen Widerstand haben 12 m Kupferdraht mit 0,75 mm²?", 0.018 * 12 / 0.75),
    ("Wie groß ist der Gesamtwiderstand, wenn fünf Widerstände von je 250 Ω parallel liegen?", 50),
    ("Auf welcher Frequenz liegt die fünfte Harmonische meines Senders für 29 MHz?", 145e6),
    ("Quelle est la reactance d'une self de 33 microhenrys a 3,6 megahertz ?", 2 * pi * 3.6e6 * 33e-6),
    ("TENSION EFFICACE POUR 170 V CRETE ?", 170 / sqrt(2)),
    ("Un relais émet deux cents watts dans un câble qui perd 2 dB. Quelle puissance arrive à la sortie ?",
     200 * 10**-0.2),
    ("Mon poste reçoit 21,2 MHz et son oscillateur est sur 30,2 MHz. Où est la fréquence image ?", 39.2e6),
    ("Un condensateur de 220 µF se charge sous 12 V à travers 10 kΩ. Quelle est sa tension après 4,4 s ?",
     12 * (1 - exp(-2))),
    ("Our rig puts 1,500 watts into a 50-ohm dummy load. What peak voltage is that?", sqrt(2 * 1500 * 50)),
    ("A club amplifier raises 4 W to 250 W. How many decibels is that?", 10 * log10(250 / 4)),
    ("With 6.8 µH, 150 pF and 33 ohms in series, what is the resonant frequency?",
     1 / (2 * pi * sqrt(6.8e-6 * 15e-11))),
    ("How long does a 20 Ah battery last at 2.5 A?", 8 * 3600),
    ("100 W in dBm", 50),
    ("-73 dBm in W", 10**-10.3),
    ("6 dBd in dBi", 8.15),
    ("gelb violett rot", 4700),
    ("DL1ABC", "A"),
    ("145,5 MHz Klasse N", "ja"),
    ("Darf ich mit Klasse N auf 14,2 MHz senden?", "nein"),
    ("13:30 MESZ", "11:30"),
]  # fmt: skip
FIRST = [
    *((entry(lang, "site.find.question"), 15) for lang in LANGUAGES),
    ("2,2 µH 56 pF?", 1 / (2 * pi * sqrt(2.2e-6 * 56e-12))),
    ("Sekundär liegen 15 V an 60 Windungen. Wie viele Windungen braucht die Primärseite für 230 V?", 920),
    ("Welcher Widerstand muss zu 300 Ω parallel geschaltet werden, um 100 Ω zu erhalten?", 150),
    ("Um wie viel Prozent steigt die Leistung, wenn die Spannung um 10 % erhöht wird?", 0.21),
    ("Der Kreis schwingt auf 14 MHz. Welche Resonanzfrequenz hat er, wenn die Kapazität vervierfacht wird?", 7e6),
    ("Dipol 20m", 0.95 * C0 / 14.175e6 / 2),
    # The middle of the square: 52° 30′ and half of 2,5′.
    ("JO62qm", 52.5 + 1.25 / 60),
    ("Zwei Kondensatoren von 30 pF und 10 pF liegen parallel, in Reihe mit 120 pF. Gesamtkapazität?", 30e-12),
    ("39 Ω, 10 µH und 330 pF liegen in Reihe. Welche Impedanz haben sie bei 3,5 MHz?",
     abs(complex(39, 2 * pi * 3.5e6 * 1e-5 - 1 / (2 * pi * 3.5e6 * 33e-11)))),
    ("Mit 50 W komme ich mit S7 an. Welche Leistung brauche ich für S9?", 50 * 10**1.2),
    ("At 5 m the field strength is 12 V/m. What is it at 20 m?", 3),
    ("What is the magnitude of the impedance 30 - j40 ohms?", 50),
]  # fmt: skip


def first(text, lang="de"):
    return hamcore.ask(text, lang=lang).to_dict()["answers"][0]


def expected(value):
    return value if isinstance(value, str) else pytest.approx(value, rel=1e-3)


@pytest.mark.parametrize(("text", "value"), SURE)
def test_sure_answers(text, value):
    answer = first(text)
    assert (answer["value"], answer["sure"]) == (expected(value), True)


@pytest.mark.parametrize(("text", "value"), FIRST)
def test_first_readings(text, value):
    assert first(text)["value"] == expected(value)


def test_the_answer_is_in_the_pages_language_whatever_the_questions():
    text = "Welche Wellenlänge gehört zu 145,5 MHz?"
    assert [(first(text, lang)["label"], first(text, lang)["shown"]) for lang in ("fr", "en")] == [
        ("Longueur d’onde", "2,062 m"),
        ("Wavelength", "2.062 m"),
    ]


def test_a_chain_names_its_calculators_and_shows_every_conversion():
    answer = first("Ein Verstärker mit 13 dB Gewinn bekommt 20 dBm. Welche Ausgangsleistung hat er in dBW?")
    assert (answer["value"], answer["unit"]) == (pytest.approx(3), "dBW")
    assert answer["calculators"] == ["power-level", "gain"]
    assert [step["key"] for step in answer["steps"]] == ["P", "P_out", "p_dBW"]


@pytest.mark.parametrize(
    ("options", "label"),
    [
        ("\nA) 3 A\nB) 0,33 A\nC) 48 A\nD) 8 A", "A"),
        (" a. 48 A b. 8 A c. 3000 mA d. 0,33 A", "c"),
        (" A 48 A B 3 A C 8 A D 0,33 A", "B"),
        ("\n48 A\n8 A\n0,33 A\n3 A", "D"),
        (" 48 A; 3 A; 8 A; 0,33 A", "B"),
        ("\n(1) 8 A\n(2) 3 A\n(3) 48 A\n(4) 0,33 A", "2"),
    ],
)
def test_pasted_options_are_no_values_and_one_of_them_matches(options, label):
    answer = first("Welcher Strom fließt bei 12 V durch 4 Ω?" + options)
    assert (answer["value"], answer["option"], answer["sure"]) == (3, label, True)


def test_options_say_which_unit_is_meant():
    text = "Wie groß ist die Verstärkung von 2 V am Eingang auf 20 V am Ausgang?\n"
    assert first(text + "A) 10 dB\nB) 20 dB\nC) 40 dB\nD) 3 dB")["option"] == "B"
    assert first(text + "A) 10\nB) 20\nC) 40\nD) 100")["option"] == "A"
