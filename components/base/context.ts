import { badInput } from '../../src/model/errors.js';
import { httpsOnly } from '../../src/model/text.js';

/** What every view is told, beside its own options. */
export interface Context {
  /** An English or French locale, for `Intl`. */
  locale: string;
  french: boolean;
  /** Undefined for the reader's own. */
  timeZone: string | undefined;
  /** Whether the background is dark. Styles need not know; pictures do. */
  dark: boolean;
  /** Whether results are being kept from the reader. */
  masked: boolean;
  /** The words in the page's language. */
  t(english: string, french: string): string;
  /** The address if that picture is to be shown, else null. */
  image(url: string | null): string | null;
}

export interface Settings extends Pick<Context, 'dark' | 'masked'> {
  lang?: string;
  timeZone?: string;
  logos: boolean;
  /** Pictures that did not load. */
  broken?: Set<string>;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** Making a formatter costs far more than using one. */
export function dateFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, options);
  formats.set(key, format);
  return format;
}

export function contextOf({ lang = '', timeZone: typed, logos, broken, dark, masked }: Settings): Context {
  const [, language = 'en', region] = /^(en|fr)(?:[-_]([a-z]{2}))?(?![a-z])/.exec(lang.trim().toLowerCase()) ?? [];
  const locale = region ? `${language}-${region}` : language;
  const french = language === 'fr';
  const timeZone = typed?.replaceAll(' ', '_');
  try {
    if (timeZone) dateFormat(locale, { timeZone });
  } catch {
    throw badInput('time-zone', typed ?? '', 'is not a time zone. Write one like America/Toronto.');
  }
  return {
    locale,
    french,
    timeZone,
    dark,
    masked,
    t: (english, translated) => (french ? translated : english),
    image: (url) => (logos && url && !broken?.has(url) ? httpsOnly(url) : null),
  };
}
