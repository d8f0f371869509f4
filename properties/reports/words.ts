/** The terms that the statements of invariants and deviations use. */
export const WORDS =
  "A **group** is a set of histograms that share their bins, such as a stack. A value is **explicit** if the figure states it, and **resolved** as it stands in `gd._fullData`. An **expanded** trace is one that transforms make of a trace in `gd.data`. The **reference** is figshift's model of what plotly.js is meant to draw.";
