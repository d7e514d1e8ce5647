"""The study pages, with the server stopped before any of them was opened."""

from tests.support import finding, practising
from tests.support.storing import cut_off, store


def test_finder_exam_questions_and_practice_work_offline(visitor, host):
    cut_off(store(visitor), host)
    finding.find_a_formula_and_open_it(visitor)
    finding.look_up_a_question_in_two_steps(visitor)
    finding.be_led_to_the_finder_by_a_number_that_we_lack(visitor)
    practising.check_typing(visitor)
    practising.check_choosing(visitor)
