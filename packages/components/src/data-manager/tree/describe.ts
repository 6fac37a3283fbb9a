import { Column, type Field, Matrix, type Observable, Scalar, StringValue } from '@graticule/core';
import { formatNumber } from '../../axes/format-value';
import { counted } from '../counted';
import { inWords, titleOf } from '../names';
import type { TreeNode } from './nodes';

const LONGEST_STRING = 200;

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${units[power]}`;
}

/** The object that a node stands for: itself, or a derived object's first output. */
export function objectOf(node: TreeNode): Observable | undefined {
  return node.type === 'item' ? node.item.objects.at(0) : undefined;
}

export function kindText(node: TreeNode): string {
  if (node.type === 'group') return '';
  if (node.type === 'source') return `Source (${node.source.format})`;
  if (node.type === 'field') return `Field (${node.field.kind})`;
  return node.derived ? titleOf(node.derived.plugin) : inWords(node.item.kind);
}

export function unitOf(node: TreeNode): string | undefined {
  return (node.type === 'field' ? node.field : (objectOf(node) as { unit?: string } | undefined))
    ?.unit;
}

function fieldSize({ kind, frameCount, samplesPerFrame, width, height }: Field): string {
  if (kind === 'vector') return (frameCount * samplesPerFrame).toLocaleString('en');
  return kind === 'matrix' ? `${width ?? 0} × ${height ?? 0}` : '';
}

/** How much there is of it now; of a scalar or a string, its value. */
export function sizeText(node: TreeNode): string {
  if (node.type === 'group') return node.children.length.toLocaleString('en');
  if (node.type === 'source') return counted(node.source.frameCount, 'frame');
  if (node.type === 'field') return fieldSize(node.field);
  if (node.monitor) return counted(node.monitor.eventCount, 'event');
  const object = objectOf(node);
  if (object instanceof Column) return object.length.toLocaleString('en');
  if (object instanceof Matrix) return `${object.width} × ${object.height}`;
  if (object instanceof Scalar) return formatNumber(object.value, 6);
  return object instanceof StringValue ? object.value.slice(0, LONGEST_STRING) : '';
}
