/** A card's HTML is null while it is in the page already. */
export type CardRow = [status: string, rules: string[], location: string, html: string | null];

/** Runs in the page, as source text, so it can use nothing from outside itself. */
export function pageScript(pageSize: number): void {
  const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
  const rows = JSON.parse(byId('rows').textContent) as CardRow[];
  const [list, form, more] = [byId('cards'), byId<HTMLFormElement>('filters'), byId('more')];
  const field = (name: string): HTMLInputElement => byId(name);
  Array.from(list.children).forEach((card, at) => (rows[at]![3] = card.outerHTML));
  let matches = rows;

  const showMore = (): void => {
    const next = matches.slice(list.children.length, list.children.length + pageSize);
    list.insertAdjacentHTML('beforeend', next.map((row) => row[3]).join(''));
    const [count, all] = [list.children.length, matches.length];
    more.hidden = count === all;
    byId('count').textContent =
      all === 0 ? 'No figure matches.' : `Showing ${count} of ${all.toLocaleString('en')}.`;
  };
  const filter = (): void => {
    const [status, rule] = [field('status').value, field('rule').value];
    const file = field('file').value.trim().toLowerCase();
    matches = rows.filter(
      (row) =>
        (!status || status.split(' ').includes(row[0])) &&
        (!rule || row[1].includes(rule)) &&
        row[2].toLowerCase().includes(file),
    );
    list.replaceChildren();
    showMore();
  };

  form.addEventListener('input', filter);
  form.addEventListener('submit', (event) => event.preventDefault());
  more.addEventListener('click', () => {
    const first = list.children.length;
    showMore();
    const card = list.children[first] as HTMLElement;
    card.tabIndex = -1;
    card.focus();
  });
  form.hidden = false;
  filter();
}
