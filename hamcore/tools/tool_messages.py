"""A tool's own messages, in the language of one answer."""

from hamcore.answer import Answer, Step
from hamcore.messages import Conflict, InputError, Notice
from hamcore.words import listed, say


class ToolMessages:
    """Each `code` names a text in the tool's table `messages`."""

    def __init__(self, answer: Answer) -> None:
        self.answer, self.lang, self._path = answer, answer.lang, answer.calculator.message_path

    def say(self, code: str, /, **slots: object) -> str:
        return say(self.lang, self._path(code), **slots)

    def error(self, code: str, field: str, /, **slots: object) -> InputError:
        return InputError.of(self.lang, self._path(code), field, **slots)

    def conflict(self, keys: list[str]) -> Conflict:
        names = listed(self.lang, [self.answer.calculator.label(key, self.lang) for key in keys])
        return Conflict.of(self.lang, self._path("contradiction"), keys[-1], names=names)

    def warn(self, code: str, field: str, /, **slots: object) -> None:
        self.answer.warnings.append(Notice.of(self.lang, self._path(code), field, **slots))

    def step(self, code: str, result: str = "", /, **slots: object) -> None:
        self.answer.steps.append(Step("", result, text=self.say(code, **slots)))

    def need(self, *keys: str) -> None:
        self.answer.needs, self.answer.missing = self.say("needs"), list(keys)
