"""What `recordAnswers` of website/practice/progress.js asks for."""

from typing import Any

from website.practice.progress import opened_progress


def respond(request: dict[str, Any]) -> dict[str, Any]:
    """Each of the `answers` has `item`, `task` and `right`, and may have `typed`, `helped` and `options`."""
    progress, response = opened_progress(request)
    for answer in request["answers"]:
        how = {key: bool(answer.get(key)) for key in ("right", "typed", "helped")}
        progress.record(answer["item"], answer["task"], options=answer.get("options", 4), **how)
    return response | ({"progress": progress.text} if request["answers"] else {})
