// The baseline: stock Pyodide, and Pint with its default registry.
import { loadPyodide } from "./pyodide.mjs";

const [pyodide, pint] = await Promise.all([
  loadPyodide(),
  fetch("pint.zip").then((response) => response.arrayBuffer()),
]);
pyodide.unpackArchive(pint, "zip");
postMessage(
  pyodide.runPython(`
import math, pint
units = pint.UnitRegistry()
str((1 / (2 * math.pi * (units("2.2 uH") * units("56 pF")) ** 0.5)).to("MHz"))
`),
);
