from playwright.sync_api import expect


def test_a_plot_follows_the_input_and_keeps_its_size(new_visitor):
    visitor = new_visitor(viewport={"width": 360, "height": 740}).open("fr/formulas/swr/?P_fwd=100+W&P_ref=1+W")
    figure = visitor.page.locator("figure.plot")
    mark, height = figure.locator("[data-mark]"), figure.bounding_box()["height"]
    expect(figure).to_contain_text("= 1,222")
    before = mark.bounding_box()["x"]

    visitor.enter(P_ref="4 W")
    expect(figure.get_by_role("img", name="ROS\u00a0: 1,5.")).to_be_visible()
    assert mark.bounding_box()["x"] > before + 50

    for text, hint in (("400 W", "Corrigez la saisie"), ("", "Complétez les valeurs")):
        visitor.enter(P_ref=text)
        expect(figure).to_contain_text(hint)
        expect(mark).to_have_count(0)
        assert figure.bounding_box()["height"] == height

    visitor.follow("fr/formulas/safety-distance/?P_tx=100+W&g_i=2+dBi&f=145+MHz")
    expect(mark).to_have_attribute("data-mark", "valid")
    visitor.enter(f="3,6 MHz")
    expect(mark).to_have_attribute("data-mark", "void")
    expect(figure.locator("s")).to_be_visible()
    assert visitor.page.evaluate("document.documentElement.scrollWidth") == 360
