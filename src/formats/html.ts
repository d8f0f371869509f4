import { createRequire } from 'node:module';
import type * as Parse5 from 'parse5';
import type { Span } from './edits.js';

/** An attribute of a tag, from its name to the end of its value. */
export interface Attribute extends Span {
  name: string;
  /** Without the quotation marks. */
  value: Span;
  quoted: boolean;
}

/** A start tag. */
export interface Tag extends Span {
  name: string;
  attributes: Attribute[];
  /** The text up to the end tag, for a script. */
  content: Span;
  /** It stands in a `<template>`, where nothing loads or runs. */
  inert: boolean;
  /** Its content is spelt as in XML, with references and CDATA sections: in XHTML or SVG. */
  isXml: boolean;
}

let collectTags: ((page: string, offset: number) => Tag[]) | undefined;

/** The start tags of a page, in order, as a browser finds them. `offset` is added to every span. */
export function tagsOf(page: string, offset = 0): Tag[] {
  // Loaded on first use: most runs see only JSON.
  collectTags ??= tagCollector(createRequire(import.meta.url)('parse5') as typeof Parse5);
  return collectTags(page, offset);
}

export function attributeOf(tag: Tag, name: string): Attribute | undefined {
  return tag.attributes.find((attribute) => attribute.name === name);
}

/** Splits `name="value"`, which stands at `start`. */
export function attributeAt(start: number, name: string, spelling: string): Attribute {
  const [before, quote] = /^.[^=]*(?:=[\t\n\f\r ]*(["']?))?/s.exec(spelling)!;
  const end = start + spelling.length;
  const value = { start: start + before.length, end: quote ? end - 1 : end };
  return { name, start, end, value, quoted: !!quote };
}

/** Tags are taken as they are read, since the tree has no place for those of a late `<body>`. */
function tagCollector(parse5: typeof Parse5): (page: string, offset: number) => Tag[] {
  const Tokenizer = leapingTokenizer(parse5);
  const ignore = (): void => {};
  const treeAdapter = {
    ...parse5.defaultTreeAdapter,
    insertText: ignore,
    insertTextBefore: ignore,
    getNodeSourceCodeLocation: () => undefined,
    setNodeSourceCodeLocation: ignore,
  };

  class Collector extends parse5.Parser<Parse5.DefaultTreeAdapterMap> {
    readonly tags: Tag[] = [];
    #openScript: Tag | undefined;

    constructor(
      private readonly page: string,
      private readonly offset: number,
    ) {
      super({ treeAdapter });
      this.tokenizer = new Tokenizer({ sourceCodeLocationInfo: true }, this);
    }

    override onStartTag(token: Parse5.Token.TagToken): void {
      const { page, offset } = this;
      const { startOffset, endOffset, attrs = {} } = token.location!;
      const [start, end] = [offset + startOffset, offset + endOffset];
      const tag: Tag = {
        name: token.tagName,
        start,
        end,
        attributes: Object.entries(attrs).map(([name, at]) =>
          attributeAt(offset + at.startOffset, name, page.slice(at.startOffset, at.endOffset)),
        ),
        content: { start: end, end },
        inert: this.openElements.tmplCount > 0,
        isXml: this.tokenizer.inForeignNode,
      };
      this.tags.push(tag);
      if (tag.name === 'script' && !(tag.isXml && token.selfClosing)) {
        tag.content.end = offset + page.length;
        this.#openScript = tag;
      }
      super.onStartTag(token);
    }

    override onEndTag(token: Parse5.Token.TagToken): void {
      if (this.#openScript)
        this.#openScript.content.end = this.offset + token.location!.startOffset;
      this.#openScript = undefined;
      super.onEndTag(token);
    }
  }

  return (page, offset) => {
    const collector = new Collector(page, offset);
    collector.tokenizer.write(page, true);
    return collector.tags;
  };
}

const [LESS_THAN, END_OF_FILE] = ['<'.charCodeAt(0), -1];

/** parse5 copies a script character by character. Only its end is wanted, and starts with `<`. */
function leapingTokenizer({ Tokenizer }: typeof Parse5): typeof Parse5.Tokenizer {
  return class extends Tokenizer {
    protected override _stateScriptData(code: number): void {
      if (!this.#leap(code)) super._stateScriptData(code);
    }

    protected override _stateRawtext(code: number): void {
      if (!this.#leap(code)) super._stateRawtext(code);
    }

    #leap(code: number): boolean {
      if (code === LESS_THAN || code === END_OF_FILE) return false;
      const { html, pos } = this.preprocessor;
      const next = html.indexOf('<', pos);
      this.preprocessor.pos = (next < 0 ? html.length : next) - 1;
      return true;
    }
  };
}
