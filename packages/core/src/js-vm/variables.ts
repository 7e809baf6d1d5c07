/** A name that a line declares. A function or a class is a `let`. */
export interface Declaration {
  name: string;
  kind: 'var' | 'let' | 'const';
}

interface Variable {
  value?: unknown;
  /** Of the declaration that gave it its value. Absent until one has. */
  kind?: Declaration['kind'];
  /** Of a declaration whose value has yet to come. */
  awaited?: Declaration['kind'];
}

function assign(variable: Variable, name: string, value: unknown) {
  const kind = variable.awaited ?? variable.kind;
  if (!variable.awaited && kind === 'const')
    throw new TypeError(`${name} is a constant. Declare it again to change it.`);
  variable.value = value;
  variable.kind = kind;
  variable.awaited = undefined;
}

/** The variables that outlast a line. There is one of each name, so old functions see it declared again. */
export function createVariables(scope: object) {
  const variables = new Map<string, Variable>();
  const accessors: Record<string, unknown> = Object.create(null);

  function add(name: string): Variable {
    const variable: Variable = {};
    variables.set(name, variable);
    Object.defineProperty(accessors, name, {
      configurable: true,
      get: () => variable.value,
      set: (value) => assign(variable, name, value),
    });
    return variable;
  }

  function takeBack({ name }: Declaration) {
    const variable = variables.get(name);
    if (variable?.kind) {
      variable.awaited = undefined;
      return;
    }
    variables.delete(name);
    delete accessors[name];
  }

  return {
    /** For a `with` statement. */
    accessors,

    /** The values, as plain properties. */
    values(): object {
      const values = Object.fromEntries([...variables].map(([name, { value }]) => [name, value]));
      return Object.setPrototypeOf(values, null);
    },

    /** Returns the function that takes back those that got no value, for a line that has failed. */
    declare(declarations: Declaration[]): () => void {
      // The scope is to a `var` what the page's globals are in devtools: it assigns to what is there.
      const own = declarations.filter(({ name, kind }) => kind !== 'var' || !(name in scope));
      for (const { name, kind } of own) {
        const variable = variables.get(name) ?? add(name);
        variable.awaited = kind;
      }
      return () => own.forEach(takeBack);
    },
  };
}
