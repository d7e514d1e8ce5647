"""The content security policy, and the one inline script that it allows."""

import base64
import hashlib

# Inline because it must run before the first paint; it reads what docs/js/widgets/theme.js stores.
THEME_SCRIPT = (
    'let t;try{t=JSON.parse(localStorage["hamcore:settings"]).theme}catch{}'
    'if(t?t=="dark":matchMedia("(prefers-color-scheme:dark)").matches)document.body.dataset.mdColorScheme="slate"'
)
_THEME_HASH = base64.b64encode(hashlib.sha256(THEME_SCRIPT.encode()).digest()).decode()

CONTENT_SECURITY_POLICY = "; ".join(
    [
        "default-src 'self'",
        f"script-src 'self' 'wasm-unsafe-eval' 'sha256-{_THEME_HASH}'",
        "style-src 'self' 'unsafe-inline'",
        "img-src 'self' data:",
        "object-src 'none'",
        "base-uri 'none'",
        "form-action 'self'",
    ]
)
