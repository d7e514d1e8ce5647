from website.generator.hyphenation import with_hyphens
from website.rendering.page import Page


def shown(body):
    return with_hyphens([Page("de", "", "", "", body)])[0].body.replace("\u00ad", "|")


def test_a_long_word_of_a_title_may_break_between_its_syllables():
    assert shown("<h1>Die Stromverstärkung</h1>") == '<h1>Die <span class="long-word">Strom|ver|stär|kung</span></h1>'
    assert shown("<h1>Widerstands-Farbcode</h1>") == '<h1><span class="long-word">Wider|stands-</span>Farbcode</h1>'
    assert shown('<h2 id="a">Stromverstärkung</h2>') == '<h2 id="a">Strom|ver|stär|kung</h2>'


def test_attributes_and_values_are_left_alone():
    body = '<a href="Stromverstärkung">x</a><input value="Stromverstärkung"><option>Stromverstärkung</option>'
    assert shown(body) == body
