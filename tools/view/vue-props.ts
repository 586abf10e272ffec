interface VueNode {
  readonly el?: unknown;
  readonly props?: Record<string, unknown> | null;
  readonly children?: unknown;
  readonly component?: { readonly subTree: VueNode } | null;
  readonly suspense?: { readonly activeBranch: VueNode } | null;
}

/**
 * Until an element is defined, Vue writes each prop into an attribute, which makes text of an object or a function.
 * The props themselves are still in the tree of virtual nodes that Vue keeps on the app's container.
 */
export function vuePropsOf(element: Element): VueNode["props"] {
  const nodes: (VueNode | undefined)[] = [];
  for (let at: Element | null = element; at; at = at.parentElement) nodes.push((at as { _vnode?: VueNode })._vnode);
  for (const node of nodes) {
    const inner = node?.component?.subTree ?? node?.suspense?.activeBranch;
    if (inner) nodes.push(inner);
    else if (node?.el === element) return node.props;
    else if (Array.isArray(node?.children)) nodes.push(...node.children);
  }
  return undefined;
}
