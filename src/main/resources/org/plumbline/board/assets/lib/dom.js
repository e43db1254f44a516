// Builds elements. Strings only ever become text nodes, so no name or note can become markup.

const SVG = 'http://www.w3.org/2000/svg';

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? '' : value);
  }
  return show(element, children);
}

/** `h('p.muted.small', {title}, ...children)`; the attributes may be left out. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  return fill(element, rest[0]?.constructor === Object ? rest.shift() : {}, rest);
}

export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

/** Replaces an element's children. Lists are flattened; null, false and '' are passed over. */
export function show(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

const drawn = new WeakMap();

/** Redraws only when `state` has changed, so focus and a finger on a button are left alone. */
export function showWhenChanged(element, state, draw) {
  const key = JSON.stringify(state);
  if (drawn.get(element) !== key) {
    drawn.set(element, key);
    show(element, draw());
  }
}

export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** Keeps one view (`{element, update}`) for each item, and moves as few elements as it can. */
export function keyedList(container, keyOf, createView) {
  let views = new Map();
  return (items, ...context) => {
    const next = new Map(items.map((item) => [keyOf(item), views.get(keyOf(item)) ?? createView(item)]));
    for (const [key, view] of views) if (!next.has(key)) view.element.remove();
    views = next;
    let place = container.firstChild;
    for (const item of items) {
      const view = views.get(keyOf(item));
      view.update(item, ...context);
      if (view.element === place) place = place.nextSibling;
      else container.insertBefore(view.element, place);
    }
  };
}

export function card(title, actions, ...children) {
  return h('section.card', h('header', h('h2', title), h('div.row', actions)), children);
}

export function table(headings, rows, whenEmpty) {
  if (!rows.length) return h('p.empty', whenEmpty);
  return h('div.scroll', h('table',
    h('thead', h('tr', headings.map((heading) => h('th', { scope: 'col' }, heading)))),
    h('tbody', rows.map((cells) => h('tr', cells.map((cell) => h('td', cell)))))));
}

/** Labelled numbers: a list of `[label, value, unit]`. */
export function figures(entries) {
  return h('dl.figures', entries.map(([label, value, unit]) =>
    h('div', h('dt', label), h('dd', value, unit && h('small', unit)))));
}
