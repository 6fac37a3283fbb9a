export const ROW_HEIGHT = 26;

export const TREE_CSS = `
.graticule-tree-frame { display: flex; flex-direction: column; gap: 4px; height: 100%; min-width: 0; min-height: 0; }
.graticule-tree-frame > .graticule-field { margin: 0 8px; }
.graticule-tree-frame > p { margin: 12px; }
.graticule-tree { flex: 1; min-height: 0; overflow: hidden auto; contain: strict; contain-intrinsic-height: 320px; outline: none; -webkit-user-select: none; user-select: none; }
.graticule-tree > div { position: relative; }
.graticule-tree-row {
  position: absolute;
  inset-inline: 4px;
  display: flex;
  align-items: center;
  gap: 6px;
  height: ${ROW_HEIGHT}px;
  border-radius: 4px;
  white-space: nowrap;
}
.graticule-tree-row[aria-level='1'] { font-weight: 600; }
.graticule-tree-row[aria-level='2'] { padding-inline-start: 6px; }
.graticule-tree-row[aria-level='3'] { padding-inline-start: 20px; }
.graticule-tree-row:hover { background: var(--graticule-ui-hover); }
.graticule-tree-row[aria-selected='true'] { background: var(--graticule-ui-selected); }
.graticule-tree:focus-visible [data-active] { outline: 2px solid var(--graticule-ui-accent); outline-offset: -2px; }
.graticule-tree-toggle { display: grid; flex: none; place-items: center; width: 18px; height: 100%; margin-inline-end: -5px; }
.graticule-tree-name { flex: 1; min-width: 30%; overflow: hidden; text-overflow: ellipsis; }
.graticule-tree-size { max-width: 45%; overflow: hidden; font-weight: 400; font-variant-numeric: tabular-nums; text-overflow: ellipsis; }
.graticule-tree-menu { display: flex; flex: none; width: 24px; margin-inline-start: -4px; }
.graticule-tree-menu > .graticule-button[data-variant] { min-width: 24px; height: 24px; padding: 0; opacity: 0; }
.graticule-tree-row:is(:hover, [data-active]) .graticule-button[data-variant] { opacity: 1; }
.graticule-sparkline { flex: none; fill: none; stroke: var(--graticule-ui-accent); stroke-linecap: round; stroke-linejoin: round; }
.graticule-state { flex: none; min-width: 48px; font-size: 0.85em; text-align: end; color: var(--graticule-ui-muted); }
.graticule-state[data-state='failed'] { font-weight: 600; color: var(--graticule-ui-error); }
.graticule-state[data-state='stale'] { font-weight: 600; color: var(--graticule-ui-warning); }`;
