import type { ReactElement } from 'react';
import type { LayerSpec, Style } from '../workspace/layout';
import type { Section } from './settings';

export interface LayerInput {
  key: string;
  label: string;
  kind: 'column' | 'matrix';
  isOptional?: boolean;
}

/** How the workbench draws and edits one kind of layer. */
export interface LayerKind {
  /** As in "New curve". */
  noun: string;
  /** The key of the data that it is named after. */
  subject: string;
  inputs: readonly LayerInput[];
  sections: readonly Section[];
  /** That of a new one. A kind with none is only made by an analysis or a connection. */
  firstStyle?: Style;
  /** One element for each of the plot's layers that it makes, so that a click finds its way back. */
  draw(layer: LayerSpec, label: string): ReactElement[];
}

export function columnInput(key: string, label: string, isOptional = false): LayerInput {
  return { key, label, kind: 'column', isOptional };
}

/** The elements of the parts that the style has. */
export function drawnParts(style: Style, parts: Record<string, ReactElement>): ReactElement[] {
  return Object.entries(parts).flatMap(([key, element]) => (style[key] ? element : []));
}
