export type Child = Node | string | false | undefined;

/** Builds an element from `"tag.class"`. A string child is always text: nothing on this page is parsed as HTML. */
export function h(selector: string, ...children: Child[]): HTMLElement {
  const [tag = "", ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length > 0) element.className = classes.join(" ");
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

export function button(label: string, onClick: () => void): HTMLElement {
  const element = h("button.action", label);
  element.addEventListener("click", onClick);
  return element;
}

/** A titled group, or nothing if it would be empty. */
export function group(title: string, children: Child[]): Child {
  return children.some(Boolean) && h("section.group", h("h2", title), ...children);
}

/** One of helpv's own sentences, whose backticks mark code. */
export function sentence(text: string): Child[] {
  return text.split("`").map((piece, index) => (index % 2 ? h("code", piece) : piece));
}
