/** Changes a subtree into another by touching only what differs: new elements would need their styles worked out. */

/** @param {Node} target @param {Node} source loses the children that `target` takes over */
export function morphChildren(target, source) {
  const [present, wanted] = [[...target.childNodes], [...source.childNodes]];
  for (const [position, node] of wanted.entries()) {
    const old = present[position];
    if (!old) target.appendChild(node);
    else if (old.nodeName !== node.nodeName) old.replaceWith(node);
    else if (!old.isEqualNode(node)) morph(old, node);
  }
  for (const surplus of present.slice(wanted.length)) surplus.remove();
}

/** @param {Node} old @param {Node} node of the same name */
function morph(old, node) {
  if (!(old instanceof Element)) {
    old.nodeValue = node.nodeValue;
    return;
  }
  for (const name of old.getAttributeNames()) if (!node.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of node.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  morphChildren(old, node);
}
