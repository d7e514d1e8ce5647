/** The slider that moves the S-meter's needle from mark to mark. */
import { linkToField } from "../bench/link_to_field.js";
import { onPage } from "../pages.js";

onPage("[data-marks]", (slider) => {
  const { write, onAnswer } = linkToField(slider, "s");
  const marks = slider.dataset.marks.split(" ");
  const announce = () => slider.setAttribute("aria-valuetext", marks[slider.valueAsNumber]);
  slider.addEventListener("input", () => {
    announce();
    write(marks[slider.valueAsNumber]);
  });
  onAnswer(({ mark }) => {
    slider.value = String(mark ?? 0);
    announce();
  });
});
