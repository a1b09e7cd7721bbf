// Everything around a view: the loading, error and stale states, the spoiler button and the league's credit.
import { html, nothing, type TemplateResult } from 'lit';
import type { ErrorJson } from '../../src/model/errors.js';
import type { LeagueFacts } from '../../src/model/league.js';
import { httpsOnly } from '../../src/model/text.js';
import type { Context } from './context.js';
import { instantText } from './format.js';
import type { Presenter } from './presenter.js';

export type State = 'loading' | 'ready' | 'empty' | 'error';

export interface Frame<Data, Options> {
  state: State;
  /** The last data, with what draws it. While `loading` or in `error` it answers an earlier question. */
  content?: { data: Data; presenter: Presenter<Data, Options>; options: Options };
  error?: ErrorJson;
  /** Set while the data is old: when it was last good, if that is known. */
  stale?: { asOf?: string | number };
  /** Whether the author's own content is still showing. */
  fallback?: boolean;
  /** Set when spoilers are hidden, or were until the reader asked. */
  toggleSpoilers?: () => void;
  announcement?: string;
}

function errorNotice({ code, message }: ErrorJson, { t }: Context): TemplateResult {
  // These are for the page's author to mend. A reader can do nothing about the rest, and needs no details.
  const title = {
    'bad-input': t('This tag needs a correction.', 'Cette balise doit être corrigée.'),
    'not-found': t('Nothing was found.', 'Aucun résultat.'),
    unsupported: t('The league does not publish this.', 'La ligue ne publie pas ces données.'),
  }[code as string];
  return html`<p class="hk-notice hk-error" role="status">
    <strong>${title ?? t('Hockey data is unavailable right now.', 'Les données sont indisponibles pour le moment.')}</strong>
    ${title ? html`<span lang="en">${message}</span>` : t('Please check back shortly.', 'Revenez dans un instant.')}
  </p>`;
}

function staleNotice({ asOf }: { asOf?: string | number }, c: Context): TemplateResult {
  const time = asOf && instantText(asOf, c, { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' });
  return html`<p class="hk-foot hk-stale">
    ${c.t('Updates are delayed.', 'Les mises à jour sont retardées.')} ${time && `${c.t('As of', 'Données du')} ${time}`}
  </p>`;
}

function credit({ attribution }: LeagueFacts): unknown {
  const text = attribution?.text;
  const href = httpsOnly(attribution?.url);
  return (
    text &&
    html`<p class="hk-foot hk-credit" lang="en">${href ? html`<a class="hk-link" href=${href} rel="noopener">${text}</a>` : text}</p>`
  );
}

function credits(data: unknown): unknown {
  const { league, leagues } = data as { league: LeagueFacts; leagues?: LeagueFacts[] };
  return (leagues ?? [league]).map(credit);
}

export function frame<Data, Options>(parts: Frame<Data, Options>, c: Context): TemplateResult {
  const { state, content, error, stale, fallback, toggleSpoilers } = parts;
  const options = { ...(content?.options as Options), ...c };
  const shown = state !== 'error' && content;
  const hides = shown && state !== 'empty' && toggleSpoilers;
  let body: unknown = nothing;
  if (shown) {
    if (!hides || !c.masked || shown.presenter.masks) body = shown.presenter.view(shown.data, options);
  } else if (error) {
    if (!fallback || error.code !== 'no-source') body = errorNotice(error, c);
  } else if (!fallback) {
    body = html`<div class="hk-loading" role="status"><span class="hk-sr">${c.t('Loading…', 'Chargement…')}</span></div>`;
  }
  const label = c.masked ? c.t('Show results', 'Afficher les résultats') : c.t('Hide results', 'Masquer les résultats');
  const top = (shown && shown.presenter.heading) || content?.presenter.bar;
  return html`${content && top?.(content.data, options)}
    ${hides ? html`<button type="button" class="hk-button hk-reveal" @click=${hides}>${label}</button>` : nothing}
    <div class="hk-body" aria-busy=${shown && state === 'loading' ? 'true' : nothing}>${body}</div>
    ${shown && stale ? staleNotice(stale, c) : nothing} ${shown ? credits(shown.data) : nothing}
    ${content?.presenter.announce ? html`<div class="hk-sr" role="status" aria-live="polite">${parts.announcement}</div>` : nothing}`;
}
