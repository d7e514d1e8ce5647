// The baseline of a later launch: stock Pyodide and nothing else.
import { loadPyodide } from "./pyodide.mjs";

const pyodide = await loadPyodide();
postMessage(pyodide.runPython("import math; str(1 / (2 * math.pi * (2.2e-6 * 56e-12) ** 0.5))"));
