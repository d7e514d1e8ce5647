// Arguments: a standard library, then modules. Starts Pyodide, imports them, and prints the library files that it used.
import { loadPyodide } from "pyodide";

const [stdLibURL, ...wanted] = process.argv.slice(2);
const pyodide = await loadPyodide({ stdLibURL });
pyodide.globals.set("wanted", wanted.join(" "));
const files = pyodide.runPython(`
import importlib, json, sys, traceback
for name in wanted.split():
    importlib.import_module(name)
# What Python needs only to report an error, or to read a zip file's names.
try:
    1 / 0
except ZeroDivisionError:
    traceback.format_exc()
import encodings.cp437
paths = [getattr(module, "__file__", None) or "" for module in list(sys.modules.values())]
paths += [getattr(getattr(module, "__spec__", None), "origin", None) or "" for module in list(sys.modules.values())]
import zipimport
present = zipimport._read_directory(next(entry for entry in sys.path if entry.endswith(".zip")))
json.dumps(sorted({path.partition(".zip/")[2] for path in paths} & set(present)))
`);
process.stdout.write(files);
