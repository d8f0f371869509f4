import { readFileSync } from 'node:fs';
import Ajv from 'ajv-draft-04';

const schema = JSON.parse(
  readFileSync('test/support/fixtures/nbformat/nbformat.v4.5.schema.json', 'utf8'),
);
const validate = new Ajv({ strict: false, allErrors: true }).compile(schema);

/** Where a notebook breaks the nbformat schema. One from before 4.5 first gets the cell ids of 4.5. */
export function nbformatErrors(text: string): string[] {
  const notebook = JSON.parse(text);
  if (notebook.nbformat_minor < 5) {
    notebook.nbformat_minor = 5;
    notebook.cells.forEach((cell, index) => (cell.id = `c${index}`));
  }
  return validate(notebook) ? [] : validate.errors.map((e) => `${e.instancePath} ${e.message}`);
}
