/** The slider that moves the S-meter's needle from mark to mark. */

import { onPage } from "../../browser/pages.js";
import { linkToField } from "../link_to_field.js";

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
