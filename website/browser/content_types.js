/** The types that a browser insists on. A host may get them wrong, and a stored file would keep that for good. */

const TYPES = {
  html: "text/html",
  css: "text/css",
  js: "text/javascript",
  svg: "image/svg+xml",
  wasm: "application/wasm",
};

/** @param {Response} response @param {string} url @returns {Response} the same one if it was right, with its compiled code */
export function withRightType(response, url) {
  const path = url.split("?")[0];
  const type = TYPES[path.endsWith("/") ? "html" : path.split(".").at(-1)];
  const given = response.headers.get("Content-Type") ?? "";
  // WebAssembly alone allows no parameter, not even a charset.
  if (!type || !response.ok || (type === TYPES.wasm ? given : given.split(";")[0]) === type) return response;
  const headers = new Headers(response.headers);
  headers.set("Content-Type", type);
  return new Response(response.body, { headers });
}
