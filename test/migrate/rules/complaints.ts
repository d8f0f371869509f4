/** What `Plotly.validate` has against a migrated figure and did not have against the original. */
export async function newComplaints(original, result, real) {
  const after = await complaintsOf(result.figure, real.get(result.to));
  if (after.length === 0) return [];
  const before = new Set(await complaintsOf(original, real.get(result.from)));
  // A value in an attribute that the source did not have at all was no better then.
  const wasUnknown = (complaint) => before.has(complaint.replace(/\w+$/, 'schema'));
  return after.filter((complaint) => !before.has(complaint) && !wasUnknown(complaint));
}

/** Without trace indices, which transforms shift, and with renamed attributes under one name. */
async function complaintsOf(figure, release) {
  // `Plotly.validate` of 4.3.1 throws on the settings of a legend that does not show.
  const layout = { ...figure.layout, ...(figure.layout?.legend && { showlegend: true }) };
  const complaints = await release.validate({ ...figure, layout });
  return complaints.map(({ code, container, path }) => {
    const name = path
      .replace('mapbox', 'map')
      .replace(/title\.(font|side|offset|position)/, 'title$1');
    return `${container}.${name}: ${code}`;
  });
}
