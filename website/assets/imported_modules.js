// Arguments: a standard library, then lists of modules. Starts Pyodide, imports one list after the other, and prints
// the library files that each has added. The first has those of the start too.
import { loadPyodide } from "pyodide";

const [stdLibURL, ...stages] = process.argv.slice(2);
const pyodide = await loadPyodide({ stdLibURL });
pyodide.globals.set("stages", stages.join(","));
const files = pyodide.runPython(`
import importlib, sys, traceback
# What Python needs only to report an error, or to read a zip file's names.
try:
    1 / 0
except ZeroDivisionError:
    traceback.format_exc()
import encodings.cp437
added, seen = [], set()
for stage in stages.split(","):
    for name in stage.split():
        importlib.import_module(name)
    # A module that is frozen into the runtime has another origin, and needs no file.
    origins = [getattr(getattr(module, "__spec__", None), "origin", None) or "" for module in list(sys.modules.values())]
    paths = {origin.partition(".zip/")[2] for origin in origins if ".zip/" in origin}
    added.append(sorted(paths - seen))
    seen |= paths
import json
json.dumps(added)
`);
process.stdout.write(files);
