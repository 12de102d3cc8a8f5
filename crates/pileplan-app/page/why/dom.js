// Builds elements. The animation moves its own, so that each card can glide.

/** @type {(tag: string, attributes?: Record<string, string>, ...children: (Node | string | number)[]) => HTMLElement} */
export function html(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.map((child) => (child instanceof Node ? child : String(child))));
  return element;
}
