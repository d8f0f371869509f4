// Follows the recipe in docs/ci.md word for word, in the working folder, where figshift is installed.
import assert from 'node:assert';
import { execSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';

const page = readFileSync('node_modules/figshift/docs/ci.md', 'utf8');
const block = (name) =>
  new RegExp(`<!-- recipe: ${name} -->\\s*\`+\\w+\\n([^]*?)\`\`\``).exec(page)[1];
const check = /run: (npx figshift .*)/.exec(block('workflow'))[1];

function expectExit(command, expected) {
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8' });
  assert.strictEqual(status, expected, `${command}\n${stdout}${stderr}`);
  return stdout;
}
const save = (name, figure) => writeFileSync(`charts/${name}`, JSON.stringify(figure, null, 2));
/** A verdict that is drawn again is written to a new file. */
const cacheFiles = () =>
  readdirSync('.figshift-cache').map((name) => statSync(`.figshift-cache/${name}`).ino);

execSync('git init --quiet');
mkdirSync('charts');
mkdirSync('.github/workflows', { recursive: true });
writeFileSync('figshift.config.json', block('settings'));
writeFileSync('.github/workflows/figures.yml', block('workflow'));
if (spawnSync('actionlint', ['-version']).error) console.log('no actionlint to check the workflow');
else expectExit('actionlint', 0);

const readme = readFileSync('node_modules/figshift/README.md', 'utf8');
const { $schema, ...settings } = JSON.parse(block('settings'));
assert.deepStrictEqual(JSON.parse(/```json\n([^]*?)```/.exec(readme)[1]), settings);
assert(readFileSync($schema).length > 0);
for (const command of [block('migrate'), block('accept')]) assert(readme.includes(command.trim()));

save('sales.json', { data: [{ y: [1, 2] }], layout: { title: 'Sales' } });
assert.match(expectExit(check, 1), /^::error file=charts\/sales.json,line=11,/m);
expectExit(block('migrate'), 0);
expectExit(check, 0);

// No edit can tell where plotly.js 4 will put this name.
save('sites.json', {
  data: [{ type: 'scattergeo', locationmode: 'country names', locations: ['Atlantis'] }],
});
assert.match(expectExit(check, 1), /^::error file=charts\/sites.json,/m);
expectExit(block('migrate'), 1);
expectExit(block('accept'), 0);
const [report, kept] = [expectExit(check, 0), cacheFiles()];
assert.deepStrictEqual([expectExit(check, 0), cacheFiles()], [report, kept]);
console.log('the CI recipe works');
