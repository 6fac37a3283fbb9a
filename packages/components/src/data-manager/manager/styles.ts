export const MANAGER_CSS = `
:where(.graticule-manager) {
  display: flex;
  flex-direction: column;
  width: 100%;
  height: 100%;
  min-height: 0;
  container-type: inline-size;
  background: var(--graticule-background, transparent);
  outline: none;
}
.graticule-manager-bar { display: flex; align-items: center; gap: 2px; padding: 8px 8px 6px; }
.graticule-manager-bar > .graticule-button:first-child { margin-inline-end: 4px; padding-inline-start: 6px; }
.graticule-manager-bar > .graticule-hint { flex: 1; font-variant-numeric: tabular-nums; text-align: end; white-space: nowrap; }
.graticule-manager-body { display: flex; flex: 1 1 auto; flex-direction: column; min-height: 0; }
.graticule-manager-body > .graticule-tree-frame { flex: 1 1 auto; height: auto; }
.graticule-manager-body .graticule-tree { flex-basis: auto; }
.graticule-manager-note { min-height: 22px; padding: 3px 12px; }
/* Its height is fixed, so that a click on a row does not move the rows. */
.graticule-details.graticule-stack {
  flex: 0 0 36%;
  gap: 8px;
  min-height: 0;
  padding: 10px 12px;
  overflow: auto;
  overflow-wrap: anywhere;
  border-top: 1px solid var(--graticule-ui-rule);
}
.graticule-details > * { flex: none; }
.graticule-details > .graticule-buttons { justify-content: flex-start; }
.graticule-details > dl { display: grid; gap: 2px; margin: 0; }
.graticule-details > dl > div { display: grid; grid-template-columns: 72px 1fr; align-items: baseline; }
.graticule-details > dl dt { color: var(--graticule-ui-muted); }
.graticule-details > dl dd { margin: 0; font-variant-numeric: tabular-nums; }
.graticule-links { display: flex; flex-wrap: wrap; gap: 0 10px; }
.graticule-links > button { padding: 0; border: 0; font: inherit; color: var(--graticule-ui-accent); background: none; cursor: pointer; }
.graticule-links > button:hover { text-decoration: underline; }
@container (min-width: 620px) {
  .graticule-manager-body { flex-direction: row; }
  .graticule-manager-body > .graticule-tree-frame { flex-basis: 0; }
  .graticule-details.graticule-stack { flex-basis: 45%; padding-top: 4px; border-top: 0; border-inline-start: 1px solid var(--graticule-ui-rule); }
}`;
