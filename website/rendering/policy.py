"""The content security policy, and the three inline scripts that it allows."""

import base64
import hashlib

from hamcore.study.classes import CLASSES

# Inline because it must run before the first paint; it reads what website/frame/theme.js stores.
THEME_SCRIPT = (
    'let t;try{t=JSON.parse(localStorage["hamcore:settings"]).theme}catch{}'
    'if(t?t=="dark":matchMedia("(prefers-color-scheme:dark)").matches)document.body.dataset.mdColorScheme="slate";'
    # A font is decoded in the background, and equations laid out without it would move when it is ready.
    'let d=document.documentElement.dataset;d.fontPending="";'
    "document.fonts.load(\"1em 'hamcore math'\").finally(()=>delete d.fontPending);"
    # A calculator in another site's frame must not show the header first.
    r"if(/[?&]embed=1(&|$)/.test(location.search)&&/\/(formulas|tools)\/[^/]+\/[^/]*$/.test(location.pathname))"
    'd.embed="";'
    # The class that the page is shown for, as website/classes/choice.js has it.
    'let c;try{c=JSON.parse(localStorage["hamcore:class"]);c=c.version===1&&c.class}catch{c=0}'
    'c=[new URLSearchParams(location.search).get("class")?.trim().toUpperCase(),c]'
    f".find(c=>{list(CLASSES)}.includes(c));if(c)d.class=c"
)
# Inline, and in old syntax, because it is for when the site's script does not arrive or does not run: the example's
# results must not stand beside typed values. A running calculator marks itself `data-live`.
GUARD_SCRIPT = (
    'var unstarted="[data-calculator]:not([data-live])";'
    'addEventListener("input",function(e){var r=e.target.closest(unstarted);if(r){r.setAttribute("data-stale","");'
    'r.querySelectorAll("[data-result]").forEach(function(e){e.remove()})}},true);'
    'addEventListener("DOMContentLoaded",function(){document.querySelectorAll(unstarted).forEach(function(r){'
    'r.dataset.state="failed";r.querySelector("[data-retry]").onclick=function(){location.reload()}})})'
)
# Inline so that Python starts with the page's first bytes; website/browser/python.js takes over the worker and what
# it has said. Unless the site is stored, the downloads wait for the style sheet, so as not to delay the first paint.
PYTHON_SCRIPT = (
    "try{let n=navigator,heard=[],started,stored=!!n.serviceWorker?.controller,"
    'worker=new Worker(document.currentScript.dataset.src,{type:"module"}),'
    "start=()=>{started||worker.postMessage({start:{lang:document.documentElement.lang,mayRestore:stored,"
    'onIpad:n.userAgent.includes("Macintosh")&&n.maxTouchPoints>1}});started=1};'
    "worker.onmessage=worker.onerror=e=>{heard.push(e)};window.earlyPython={worker,heard,start};"
    'document.addEventListener("load",e=>e.target.rel=="stylesheet"&&start(),true);'
    "stored&&start()}catch{}"
)
_HASHES = " ".join(
    f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'"
    for script in (THEME_SCRIPT, GUARD_SCRIPT, PYTHON_SCRIPT)
)

CONTENT_SECURITY_POLICY = "; ".join(
    [
        "default-src 'self'",
        f"script-src 'self' 'wasm-unsafe-eval' {_HASHES}",
        "style-src 'self' 'unsafe-inline'",
        "font-src data:",
        "img-src 'self' data:",
        "object-src 'none'",
        "base-uri 'none'",
        "form-action 'self'",
    ]
)
