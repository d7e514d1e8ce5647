"""Options for `new_visitor` that make Chromium introduce itself as Safari does. The engine stays Chromium's."""

_SAFARI = "AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.5"
MAC = {"user_agent": f"Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) {_SAFARI} Safari/605.1.15"}
IPHONE = {
    "user_agent": f"Mozilla/5.0 (iPhone; CPU iPhone OS 18_5 like Mac OS X) {_SAFARI} Mobile/15E148 Safari/604.1",
    "has_touch": True,
    "is_mobile": True,
}


def on_an_ipad(new_visitor, **options):
    """An iPad poses as a Mac, but has five touch points."""
    visitor = new_visitor(**MAC, has_touch=True, viewport={"width": 820, "height": 1180}, **options)
    visitor.page.add_init_script("Object.defineProperty(Navigator.prototype, 'maxTouchPoints', {value: 5})")
    return visitor
