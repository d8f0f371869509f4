import { Ajv, type ErrorObject } from 'ajv';
import schema from '../../schemas/figshift.config.schema.json' with { type: 'json' };
import { getOwn } from '../../src/figure/path.js';
import { resolveOptions } from '../../src/migrate/options.js';
import { RULES } from '../../src/migrate/rules/all.js';
import { nearest } from '../suggest.js';

/** The content of `figshift.config.json`. Its schema says what each key means. */
export interface Config {
  inputs?: string[];
  ignores?: string[];
  from?: string | Record<string, string>;
  to?: 2 | 3 | 4 | '2' | '3' | '4';
  rules?: { only?: string[]; skip?: string[] };
  bins?: 'keep' | 'auto';
  runtime?: boolean;
  updateScript?: boolean;
  verify?: boolean;
  dataset?: string;
  baseline?: string;
  cache?: string;
}

const VERSION = schema.properties.version.const;

/** Throws, with the file, the key and the cause, unless the value is settings that can be used. */
export function checkConfig(value: unknown, path: string): Config {
  const problem =
    problemOfVersion(value) ?? problemOfShape(value) ?? problemOfNames(value as Config);
  if (problem) throw new Error(`${path}: ${problem}`);
  return value as Config;
}

function problemOfVersion(value: unknown): string | undefined {
  const version = getOwn(value, 'version') ?? VERSION;
  if (version === VERSION) return undefined;
  return `these settings have version ${JSON.stringify(version)}; figshift reads ${VERSION}`;
}

function problemOfShape(value: unknown): string | undefined {
  const ajv = new Ajv({ allErrors: true, verbose: true, strict: false, validateSchema: false });
  return ajv.validate(schema, value) ? undefined : ajv.errors!.map(describeError).join(' ');
}

function describeError({
  instancePath,
  keyword,
  params,
  message,
  parentSchema,
}: ErrorObject): string {
  const keys = instancePath.split('/').slice(1);
  const place = keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  if (keyword === 'additionalProperties') {
    const key = params.additionalProperty as string;
    const advice = suggestion(key, Object.keys(parentSchema!.properties as object));
    return `Unknown key "${[...place, key].join('.')}". ${advice}`;
  }
  if (keyword === 'required') return `Add "version": ${VERSION}.`;
  const wanted =
    keyword === 'enum'
      ? `must be one of ${[...new Set((params.allowedValues as unknown[]).map(String))].join(', ')}`
      : message!.replace(',', ' or ');
  return `${place.length > 0 ? `"${place.join('.')}"` : 'The file'} ${wanted}.`;
}

function suggestion(typed: string, known: string[]): string {
  const meant = nearest(typed, known);
  return meant ? `Did you mean "${meant}"?` : `The choices are ${known.join(', ')}.`;
}

function problemOfNames({ from = {}, to = 4, rules = {} }: Config): string | undefined {
  const known = RULES.map(({ name }) => name);
  const unknown = Object.values(rules)
    .flat()
    .find((name) => !known.includes(name));
  if (unknown) return `"rules" names no rule "${unknown}". ${suggestion(unknown, known)}`;
  for (const [glob, release] of typeof from === 'string' ? [['', from]] : Object.entries(from)) {
    try {
      resolveOptions({ from: release, to: Number(to) as 2 | 3 | 4 });
    } catch (error) {
      return `"from${glob && `.${glob}`}": ${(error as Error).message}`;
    }
  }
  return undefined;
}
