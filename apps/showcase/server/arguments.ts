import { resolve } from 'node:path';
import { Command, UNNAMED } from './command';
import { findFile, isWorkspace } from './named-file';
import { DIALECTS, DRAWINGS, MODIFIERS, SETTINGS, type Value } from './options';

function valueOf(option: string, words: string[], folder: string): Value {
  function text(): string {
    const word = words.shift();
    if (word === undefined) throw new Error(`${option} needs a value. See --help.`);
    return word;
  }
  function number(isRight: (value: number) => boolean, expected: string, word = text()): number {
    if (word.trim() !== '' && isRight(Number(word))) return Number(word);
    throw new Error(`${option} is "${word}", but must be ${expected}.`);
  }
  return {
    text,
    path: () => resolve(folder, text()),
    positive: () => number((value) => value > 0 && value < Infinity, 'a number above 0'),
    integer: (least, greatest = Infinity) =>
      number(
        (value) => Number.isInteger(value) && value >= least && value <= greatest,
        `a whole number from ${least}${greatest < Infinity ? ` to ${greatest}` : ''}`,
      ),
    frames() {
      const word = text();
      return word === 'end' ? -1 : number(Number.isInteger, 'a whole number, or "end"', word);
    },
  };
}

function addFile(command: Command, typed: string, folder: string): void {
  const file = findFile(typed, folder);
  if (!isWorkspace(file)) return command.addFile(file);
  if (command.workspace) throw new Error('Only one saved workspace can be opened.');
  command.workspace = file;
}

/**
 * Reads Kst's options, whose order matters, and whose values may begin with a dash as in `-f -1`.
 * `folder` is where the command was typed, from which relative paths count.
 */
export function readArguments(args: readonly string[], folder: string): Command {
  const command = new Command();
  const { modifiers } = command;
  const words = args.flatMap((word) => /^(--\w+)=(.*)$/s.exec(word)?.slice(1) ?? word);
  let unused: string | undefined;

  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const value = valueOf(word, words, folder);
    if (!word.startsWith('-')) {
      addFile(command, word, folder);
    } else if (Object.hasOwn(DRAWINGS, word)) {
      command.draw(DRAWINGS[word as keyof typeof DRAWINGS], value.text());
      unused = undefined;
    } else if (Object.hasOwn(MODIFIERS, word)) {
      Object.assign(modifiers, MODIFIERS[word](value));
      unused ??= word;
    } else if (Object.hasOwn(DIALECTS, word)) {
      Object.assign(modifiers.settings, DIALECTS[word](value));
      unused ??= word;
    } else if (Object.hasOwn(SETTINGS, word)) {
      SETTINGS[word](command, value);
    } else {
      throw new Error(`There is no option ${word}. See --help.`);
    }
  }

  if (command.hasWaitingFiles) command.draw('curve', UNNAMED);
  else if (unused)
    throw new Error(`${unused} holds for what follows it, and nothing does. Put it before a -y.`);
  if (command.figures.length > 0 && command.files.length === 0 && !command.workspace)
    throw new Error('There is no figure to write. Name a file.');
  return command;
}
