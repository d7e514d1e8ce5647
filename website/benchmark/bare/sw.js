// The least that lets the baseline start offline.
const PYODIDE = ["pyodide.mjs", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"];

self.oninstall = (event) =>
  event.waitUntil(caches.open("bare").then((all) => all.addAll(["./", "worker.js", ...PYODIDE])));
self.onfetch = (event) => event.respondWith(caches.match(event.request).then((found) => found ?? Response.error()));
