export const ENTRY_HEIGHT = 26;

export const EVENT_LOG_CSS = `
:where(.graticule-log) { display: flex; flex-direction: column; gap: 6px; width: 100%; height: 100%; min-width: 0; container-type: inline-size; }
.graticule-log > p { overflow-wrap: anywhere; }
.graticule-log-tools { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 12px; }
.graticule-log-tools > :first-child { flex: 1 1 120px; }
.graticule-log-tools > span { margin-inline-start: auto; font-variant-numeric: tabular-nums; }
.graticule-log-entries {
  flex: 1 1 auto;
  min-height: ${2 * ENTRY_HEIGHT}px;
  contain: size;
  contain-intrinsic-size: 240px ${8 * ENTRY_HEIGHT}px;
  overflow: auto;
  overflow-anchor: none;
  border: 1px solid var(--graticule-ui-border);
  border-radius: 5px;
}
.graticule-log-entries p { margin: 0; padding: 8px; }
.graticule-log-entry {
  display: flex;
  align-items: center;
  gap: 10px;
  height: ${ENTRY_HEIGHT}px;
  padding: 0 8px;
  border-bottom: 1px solid var(--graticule-ui-rule);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
  cursor: default;
}
.graticule-log-entry[data-hovered] { background: var(--graticule-ui-hover); }
.graticule-log-entry[data-selected] { background: var(--graticule-ui-selected); }
.graticule-log-entry > [data-level] { flex: 0 0 4.6em; text-transform: capitalize; }
.graticule-log-entry > [data-level='error'] { font-weight: 600; color: var(--graticule-ui-error); }
.graticule-log-entry > [data-level='warning'] { color: var(--graticule-ui-warning); }
.graticule-log-text { flex: 1; overflow: hidden; text-overflow: ellipsis; }
.graticule-log-text > strong { margin-inline-end: 4px; font-weight: 600; }
@container (width < 600px) { .graticule-log-entry > time > span { display: none; } }
@container (width < 440px) { .graticule-log-entry > :last-child { display: none; } }`;
