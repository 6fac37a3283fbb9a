const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho ' +
  'varsigma sigma tau upsilon phi chi psi omega';
const ALPHA = 0x3b1;

/** Pairs of a command's name and its character. */
const OTHERS = `
  varepsilon ε vartheta ϑ varphi φ approx ≈ sim ∼ simeq ≃ equiv ≡ propto ∝ cdot · times × div ÷
  pm ± mp ∓ ge ≥ geq ≥ le ≤ leq ≤ ne ≠ neq ≠ ll ≪ gg ≫ inf ∞ infty ∞ int ∫ oint ∮ sum ∑ prod ∏
  partial ∂ nabla ∇ ell ℓ hbar ℏ odot ⊙ oplus ⊕ otimes ⊗ circ ∘ degree ° prime ′ AA Å dagger †
  star ⋆ ast ∗ perp ⊥ parallel ∥ in ∈ langle ⟨ rangle ⟩ to → rightarrow → leftarrow ←
  leftrightarrow ↔ uparrow ↑ downarrow ↓ dots … ldots … cdots ⋯ permil ‰`;

/** Commands that are set as their own name, upright. */
const WORDS = 'sin cos tan sinh cosh tanh exp log ln min max lim';

function listSymbols(): Map<string, string> {
  const symbols = new Map<string, string>();
  for (const [index, name] of GREEK_NAMES.split(' ').entries()) {
    const letter = String.fromCharCode(ALPHA + index);
    symbols.set(name, letter);
    symbols.set(name[0].toUpperCase() + name.slice(1), letter.toUpperCase());
  }
  for (const [, name, character] of OTHERS.matchAll(/(\w+) (\S)/g)) symbols.set(name, character);
  for (const word of WORDS.split(' ')) symbols.set(word, word);
  for (const space of [',', ';', ':']) symbols.set(space, '\u2009');
  for (const nothing of ['!', 'left', 'right']) symbols.set(nothing, '');
  return symbols.set('quad', '\u2003').set('t', '\u2003').set('n', ' ');
}

export const SYMBOLS = /* @__PURE__ */ listSymbols();

/** Each as the combining character that puts it over the one before. */
export const ACCENTS = /* @__PURE__ */ new Map([
  ['hat', '\u0302'],
  ['tilde', '\u0303'],
  ['bar', '\u0304'],
  ['dot', '\u0307'],
  ['ddot', '\u0308'],
  ['vec', '\u20d7'],
]);
