import { Groups } from '../../tree/groups.ts';
import type { Destination } from '../../tree/nodes.ts';

/** A line of an `objects.inv`: something that Sphinx's roles can name. */
export interface NamedObject {
  /** With its domain: `py:function`, `std:label`. */
  type: string;
  name: string;
  destination: Destination;
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** The objects of one manual or of one other project. Where several fit, the first comes first. */
export class ObjectTable {
  readonly #byName = new Groups<string, NamedObject>();
  readonly #pythonByLastPart = new Groups<string, NamedObject>();
  readonly #termsInLowerCase = new Groups<string, NamedObject>();
  readonly #endings = new Map<string, NamedObject | undefined>();

  constructor(objects: Iterable<NamedObject>) {
    for (const object of objects) {
      const { type, name } = object;
      this.#byName.add(`${type.slice(0, type.indexOf(':'))}:${name}`, object);
      if (type.startsWith('py:')) this.#pythonByLastPart.add(lastPart(name), object);
      if (type === 'std:term') this.#termsInLowerCase.add(name.toLowerCase(), object);
    }
  }

  /** The first of the names that an object has, among these types or else among all of the domain. */
  find(domain: string, names: readonly string[], types?: readonly string[]): NamedObject | undefined {
    for (const name of names) {
      const objects = this.#byName.at(`${domain}:${name}`);
      const found = types ? objects.find(({ type }) => types.includes(type)) : objects[0];
      if (found) return found;
    }
    return undefined;
  }

  term(name: string): NamedObject | undefined {
    return this.find('std', [name], ['std:term']) ?? this.#termsInLowerCase.get(name.toLowerCase())?.[0];
  }

  /** A Python object in any module or class. */
  endingWith(name: string, types?: readonly string[]): NamedObject | undefined {
    const key = `${types} ${name}`;
    if (!this.#endings.has(key)) {
      const fits = (object: NamedObject): boolean =>
        object.name.endsWith(`.${name}`) && (types?.includes(object.type) ?? true);
      this.#endings.set(key, this.#pythonByLastPart.get(lastPart(name))?.find(fits));
    }
    return this.#endings.get(key);
  }
}
