// What a tag takes from the page around it. All tags share the observers.
import type { ReactiveElement } from 'lit';

const INHERITED = ['lang', 'time-zone', 'theme', 'endpoint', 'proxy'];
/** A tag this far below the window waits until the reader scrolls toward it. */
const FAR_PIXELS = 2500;
/** Reading a colour lays out all that other tags have just drawn, so one reading serves a burst of updates. */
const COLOUR_MS = 2000;

const tags = new Set<ReactiveElement>();
const waiting = new WeakMap<Element, () => void>();
const sheets = new Map<string, CSSStyleSheet>();
let colours = new WeakMap<Element, [color: string, until: number]>();
let changes: MutationObserver | undefined;
let approach: IntersectionObserver | undefined;

function updateAll(): void {
  colours = new WeakMap();
  tags.forEach((tag) => tag.requestUpdate());
}

function hostOf(node: Node): Element | undefined {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? root.host : undefined;
}

/** `closest`, but out through shadow roots. */
export const nearest = (from: Element | undefined, selector: string): Element | undefined =>
  from && (from.closest(selector) ?? nearest(hostOf(from), selector));

export const inherited = (tag: Element, name: string): string | undefined =>
  nearest(tag, `[${name}]`)?.getAttribute(name) ?? undefined;

/** Light text means a dark page, whatever the system prefers. */
export function isOnDark(tag: Element): boolean {
  let reading = colours.get(tag);
  if (!reading || reading[1] < Date.now()) {
    colours.set(tag, (reading = [getComputedStyle(tag).color, Date.now() + COLOUR_MS]));
  }
  const [color] = reading;
  const [first = 0, second = 0] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  return color.startsWith('rgb') ? second > 140 : first > (color.startsWith('l') ? 55 : 0.55);
}

/** Has a tag redrawn whenever something that it inherits may have changed, until `leave`. */
export function join(tag: ReactiveElement): void {
  if (!changes) {
    changes = new MutationObserver(updateAll);
    matchMedia('(prefers-color-scheme:dark)').addEventListener('change', updateAll);
    // A page's first date format is slow to make, and the time is free while the first answers are on their way.
    globalThis.requestIdleCallback?.(() => new Intl.DateTimeFormat('en', { weekday: 'long', hour: 'numeric' }));
  }
  // A site's own dark switch nearly always sets an attribute on one of these.
  for (const top of [document.documentElement, document.body]) if (top) changes.observe(top, { attributes: true });
  for (let node: Node | undefined = tag; node; node = hostOf(node)) {
    changes.observe(node.getRootNode(), { subtree: true, attributeFilter: INHERITED });
  }
  tags.add(tag);
}

export function leave(tag: ReactiveElement): void {
  tags.delete(tag);
  waiting.delete(tag);
  colours.delete(tag);
  approach?.unobserve(tag);
}

/** Whether a tag is near enough to load. If not, `onNear` is called once it is. */
export function isNear(tag: Element, onNear: () => void): boolean {
  if (waiting.has(tag)) return false;
  if (tag.getBoundingClientRect().top < innerHeight + FAR_PIXELS) return true;
  approach ??= new IntersectionObserver(
    (sightings, observer) => {
      for (const { target, isIntersecting } of sightings) {
        if (!isIntersecting) continue;
        observer.unobserve(target);
        waiting.get(target)?.();
      }
    },
    { rootMargin: `${FAR_PIXELS}px` },
  );
  waiting.set(tag, onNear);
  approach.observe(tag);
  return false;
}

/** Adds styles to the document or shadow root that a tag is in. Constructed sheets need no `unsafe-inline`. */
export function adopt(tag: Element, styles: string[]): void {
  const adopted = (tag.getRootNode() as Partial<Document>).adoptedStyleSheets;
  for (const text of styles) {
    let sheet = sheets.get(text);
    if (!sheet) {
      sheets.set(text, (sheet = new CSSStyleSheet()));
      // These come last, and would undo the styles of prerendered tags that have yet to upgrade.
      sheet.replaceSync(text.replaceAll(':not(_', ':not(_,:where(.hk-static,.hk-static *)'));
    }
    if (adopted && !adopted.includes(sheet)) adopted.push(sheet);
  }
}
