import { HockeyError, type ErrorJson } from '../../src/model/errors.js';
import { pathOf, type Whom } from '../../src/store/question.js';
import { keyOf } from '../../src/store/store.js';
import { textOf } from './attributes.js';
import { contextOf, type Context } from './context.js';
import { Feed, type Shown } from './feed.js';
import { frame, type Frame, type State } from './frame.js';
import type { Presenter } from './presenter.js';
import { Reporter } from './reporter.js';
import { seedsIn, type Seed } from './seed.js';
import styles from './styles.css';
import { adopt, inherited, isNear, isOnDark, join, leave, nearest } from './surroundings.js';
import { Tag, type Reading } from './tag.js';

function setAttribute(element: Element, name: string, value: string | false): void {
  if (value === false) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/**
 * A tag's life in a page: it asks its question, draws the answer in light DOM and says what state it is in.
 *
 * @cssprop --hk-accent - Highlights and focus rings.
 * @cssprop --hk-live - The mark of a live game.
 * @cssprop --hk-muted - Secondary text.
 * @cssprop --hk-rule - Lines.
 * @cssprop --hk-tint - Shaded areas.
 * @cssprop --hk-ice - The shot map's ice.
 * @cssprop --hk-team - A team's colour. Set it on `[data-team]`.
 * @cssprop --hk-radius - Corners.
 * @cssprop --hk-text - The text colour under `theme="light"` or `"dark"`.
 * @cssprop --hk-background - The background under `theme="light"` or `"dark"`.
 */
export abstract class HockeyElement<Data = unknown, Options = unknown> extends Tag<Data, Options> {
  readonly #feed = new Feed<Data>(this);
  readonly #reporter = new Reporter(this);
  readonly #broken = new Set<string>();
  #presenter?: Presenter<Data, Options>;
  #source?: unknown;
  /** Prerendered answers, until a source gives its first. */
  #seeds: Seed[] = [];
  #near = false;
  /** What the attributes say, or what is wrong with them. */
  #reading?: Reading<Options>;
  #fault?: ErrorJson;
  #lostView?: ErrorJson;
  #context!: Context;
  #key?: string;
  /** The last answer that was drawn, and the question whose results the reader has asked to see. */
  #drawn?: Shown<Data>;
  #revealed?: string;
  #state: State = 'loading';
  #stale = false;

  override connectedCallback(): void {
    super.connectedCallback();
    join(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    leave(this);
  }

  /** Prerendered markup is painted first, and each tag then takes over in a task of its own. */
  protected override scheduleUpdate(): Promise<unknown> | undefined {
    if (this.hasUpdated || !this.querySelector('.hk-static')) return void this.performUpdate();
    return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))).then(() => this.performUpdate());
  }

  /** A wrapper of our own keeps Lit's nodes apart from the author's fallback. */
  protected override createRenderRoot(): HTMLElement {
    const root = document.createElement('div');
    root.className = 'hk-root';
    const onError = ({ target }: Event): void => {
      this.#broken.add((target as Element).getAttribute('src') ?? '');
      this.requestUpdate();
    };
    root.addEventListener('error', onError, true);
    return root;
  }

  protected override willUpdate(): void {
    const root = this.renderRoot as HTMLElement;
    if (!this.hasUpdated) {
      this.#seeds = seedsIn(this);
      // One prerendered tag carries the styles of all, and the others may upgrade later or never.
      document.head.append(...this.querySelectorAll('style.hk-css'));
    }
    this.#present();
    adopt(this, [styles, ...(this.#presenter?.styles ?? [])]);
    const theme = (textOf(this.theme) || inherited(this, 'theme'))?.trim().toLowerCase();
    const themed = theme === 'light' || theme === 'dark';
    const dark = themed ? theme === 'dark' : isOnDark(this);
    const settings = { lang: inherited(this, 'lang'), dark, logos: true, masked: false, broken: this.#broken };
    try {
      const reading = (this.#reading = this.read());
      const timeZone = textOf(this.timeZone ?? inherited(this, 'time-zone')) || undefined;
      this.#context = contextOf({ ...settings, timeZone, logos: reading.logos });
      this.#fault = undefined;
      this.#ask(reading);
    } catch (error) {
      if (!(error instanceof HockeyError)) throw error;
      this.#context = contextOf(settings);
      this.#fault = error.toJSON();
      this.#reading = this.#feed.wish = undefined;
    }
    setAttribute(root, 'lang', this.#context.locale);
    setAttribute(root, 'data-theme', themed && theme);
    root.toggleAttribute('data-dark', dark);
  }

  protected override render(): unknown {
    const reading = this.#reading;
    const presenter = this.#presenter;
    const current = reading && presenter && this.#feed.shown?.key === this.#key ? this.#feed.shown : undefined;
    const answer = current?.answer;
    const drawn = answer ? (this.#drawn = current) : this.#drawn;
    const masked = !!reading?.hidesSpoilers && this.#revealed !== drawn?.key;
    const c = { ...this.#context, masked };
    const error = this.#fault ?? this.#lostView ?? current?.error ?? answer?.stale?.error;
    // A prerendered page with no relay is complete as it is, but can turn to no other day.
    const fixed = !!current?.seeded && error?.code === 'no-source';
    (this.renderRoot as Element).toggleAttribute('data-fixed', fixed);
    if (answer && !current.seeded) this.#seeds = [];
    const stale = (this.#stale = !!answer && !!error && !fixed);
    const empty = reading && answer && presenter?.isEmpty(answer.data, { ...reading.options, ...c });
    const state = (this.#state = answer ? (empty ? 'empty' : 'ready') : error ? 'error' : 'loading');
    this.#reporter.note(current, error, c, presenter);

    const toggleSpoilers = (): void => {
      this.#revealed = masked ? drawn?.key : undefined;
      this.requestUpdate();
    };
    const parts: Frame<Data, Options> = {
      state,
      error,
      content: reading &&
        presenter &&
        drawn?.answer && { data: drawn.answer.data, presenter, options: reading.options },
      stale: stale ? { asOf: answer?.stale?.asOf ?? current?.goodAt } : undefined,
      fallback: this.#others().some(
        (node) => node instanceof Element || (node.nodeType === 3 && node.textContent?.trim()),
      ),
      toggleSpoilers: reading?.hidesSpoilers ? toggleSpoilers : undefined,
      announcement: this.#reporter.announcement,
    };
    return frame(parts, c);
  }

  protected override updated(): void {
    // Prerendered markup stays as it is until its view has loaded.
    if (this.#seeds[0] && !this.#presenter && !this.#lostView) return;
    if (this.#drawn) for (const node of this.#others()) node.remove();
    if (this.renderRoot.parentNode !== this) this.append(this.renderRoot);
    setAttribute(this, 'state', this.#state);
    this.toggleAttribute('stale', this.#stale);
    this.#reporter.send();
  }

  #others(): ChildNode[] {
    return [...this.childNodes].filter((node) => node !== (this.renderRoot as Node));
  }

  #present(): void {
    const source = this.presenter();
    if (source === this.#source) return;
    this.#source = source;
    this.#presenter = source instanceof Promise ? undefined : source;
    this.#lostView = undefined;
    Promise.resolve(source)
      .then(
        (loaded) => source === this.#source && (this.#presenter = loaded),
        (cause: unknown) => (this.#lostView = { code: 'internal', message: String(cause) }),
      )
      .then(() => this.requestUpdate());
  }

  /** Of `endpoint` and `proxy`, the nearer one counts. */
  #whom(): Whom {
    const own = textOf(this.endpoint) || textOf(this.proxy);
    const holder = own ? null : nearest(this, '[endpoint]:not([endpoint=""]),[proxy]:not([proxy=""])');
    const read = (name: keyof Whom): string | undefined =>
      textOf(own ? this[name] : holder?.getAttribute(name)) || undefined;
    return { endpoint: read('endpoint'), proxy: read('proxy') };
  }

  #ask({ question, every, delay }: Reading<Options>): void {
    const whom = this.#whom();
    const key = (this.#key = keyOf(whom, question));
    const answer = this.#seeds.find(({ path }) => path === pathOf(question))?.answer;
    if (answer && this.#feed.shown?.key !== key) this.#feed.shown = { key, answer, seeded: true } as Shown<Data>;
    this.#near ||= this.isConnected && isNear(this, () => ((this.#near = true), this.requestUpdate()));
    this.#feed.wish = this.#near ? { whom, question, every, delay } : undefined;
  }
}
