import baseStyles from '../../components/base/styles.css';
import { HockeyError } from '../../src/model/errors.js';
import { asciiAttribute, asciiCss } from './ascii.js';
import staticStyles from './static.css';
import type { AnyTag } from './tags.js';

/** Matches what this module wrote at the start of a tag's content. */
export const WRITTEN_STYLES = /^(<style class="hk-css">[^]*?<\/style>|<link class="hk-css"[^>]*>)?/;

/** Every rule ends in this (scripts/css.js). */
const WEIGHT = ':not(_)';

async function sheetsOf(tag: AnyTag): Promise<string[]> {
  try {
    return (await tag.presenter()).styles;
  } catch (error) {
    // The tag's attributes choose its view, and are wrong. That has been reported.
    if (error instanceof HockeyError) return [];
    throw error;
  }
}

/**
 * The styles of all of a page's tags, in one element, since among our rules order decides. They reach only
 * prerendered markup and the script's own reach only the rest, so tags may upgrade in any order and to any version.
 */
export async function inlineStyles(tags: AnyTag[]): Promise<string> {
  const sheets = new Set([baseStyles, ...(await Promise.all(tags.map(sheetsOf))).flat()]);
  const scoped = [...sheets].join('').replaceAll(WEIGHT, `${WEIGHT}:where(.hk-static,.hk-static *)`);
  return `<style class="hk-css">${asciiCss(scoped + staticStyles)}</style>`;
}

export const linkedStyles = (href: string): string =>
  `<link class="hk-css" rel="stylesheet" href="${asciiAttribute(href)}">`;
