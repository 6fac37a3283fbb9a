/** By these a store keeps a column like another, and moves the start of one that it extends. */
export const MIRROR = /* @__PURE__ */ Symbol('mirror');
export const DROP_BEFORE = /* @__PURE__ */ Symbol('drop before');
