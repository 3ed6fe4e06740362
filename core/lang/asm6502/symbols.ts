import { SourceFault, type Place } from './diagnostics.ts';
import { addressSize, type AddressSize, type Expression } from './expression.ts';

/** Joins a `.local` name to the number of its macro call. No name in the source can contain it. */
export const MACRO_LOCAL_MARK = '#';

/** A name in one scope. It exists from its first mention, and has a value from its definition. */
export class AsmSymbol {
  value?: Expression;
  size: AddressSize;
  place?: Place;
  /** Made by `.set`, so it may be set again. */
  variable = false;
  /** The `@` labels that follow this symbol. */
  cheapLocals?: Map<string, AsmSymbol>;

  constructor(
    readonly name: string,
    private readonly scope?: Scope,
  ) {}

  get qualifiedName(): string {
    return (this.scope?.prefix ?? '') + this.name;
  }

  /** This symbol if it is defined, or else the nearest of its name in the enclosing scopes that is. */
  meaning(): AsmSymbol {
    for (let scope = this.scope?.parent; scope && !this.value; scope = scope.parent) {
      const outer = scope.symbols.get(this.name);
      if (outer?.value) return outer;
    }
    return this;
  }
}

export class Scope {
  readonly symbols = new Map<string, AsmSymbol>();
  readonly children = new Map<string, Scope>();

  /** `prefix` is the path from the outermost scope, such as `outer::inner::`. */
  constructor(
    readonly prefix: string,
    readonly parent?: Scope,
  ) {}

  symbol(name: string): AsmSymbol {
    return entry(this.symbols, name, this);
  }
}

function entry(symbols: Map<string, AsmSymbol>, name: string, scope?: Scope): AsmSymbol {
  let symbol = symbols.get(name);
  if (!symbol) symbols.set(name, (symbol = new AsmSymbol(name, scope)));
  return symbol;
}

export class SymbolTable {
  readonly root = new Scope('');
  current = this.root;
  /** In order of definition. */
  readonly defined: AsmSymbol[] = [];
  private latest?: AsmSymbol;
  private readonly unnamed = new Map<number, AsmSymbol>();
  private unnamedCount = 0;
  private anonymousScopes = 0;

  /** What a plain or `@` name stands for at this point in the source. */
  named(name: string): AsmSymbol {
    if (!name.startsWith('@')) return this.current.symbol(name);
    if (!this.latest) throw new SourceFault(`${name} needs an ordinary label before it`);
    return entry((this.latest.cheapLocals ??= new Map()), name);
  }

  /** Whether a plain or `@` name has a definition so far, here or in an enclosing scope. */
  isDefined(name: string): boolean {
    if (name.startsWith('@')) return this.latest?.cheapLocals?.get(name)?.value !== undefined;
    let scope: Scope | undefined = this.current;
    while (scope && !scope.symbols.has(name)) scope = scope.parent;
    return scope?.symbols.get(name)?.value !== undefined;
  }

  define(name: string, value: Expression, place: Place): void {
    const symbol = this.named(name);
    if (symbol.place) {
      throw new SourceFault(
        `${name} is already defined, at ${symbol.place.file}:${symbol.place.line}`,
        place,
      );
    }
    symbol.size = addressSize(value);
    symbol.value = value;
    symbol.place = place;
    this.defined.push(symbol);
    if (!name.startsWith('@')) this.latest = symbol;
  }

  /** Each `.set` makes a new symbol, so that earlier references keep the earlier value. */
  set(name: string, value: Expression, place: Place): void {
    const table = name.startsWith('@') ? this.latest?.cheapLocals : this.current.symbols;
    if (this.named(name).variable) table?.delete(name);
    this.define(name, value, place);
    this.named(name).variable = true;
  }

  defineUnnamed(value: Expression): void {
    this.unnamedLabel(':+').value = value;
    this.unnamedCount++;
  }

  /** `reference` is a colon and a run of plus or minus signs. */
  unnamedLabel(reference: string): AsmSymbol {
    const steps = reference.length - 1;
    const index = this.unnamedCount + (reference[1] === '+' ? steps - 1 : -steps);
    let label = this.unnamed.get(index);
    if (!label) this.unnamed.set(index, (label = new AsmSymbol(`the unnamed label ${reference}`)));
    return label;
  }

  enter(name = `${MACRO_LOCAL_MARK}${this.anonymousScopes++}`): void {
    const parent = this.current;
    this.current = new Scope(`${parent.prefix}${name}::`, parent);
    if (parent.children.has(name)) throw new SourceFault(`there is already a scope named ${name}`);
    parent.children.set(name, this.current);
  }

  leave(): void {
    this.current = this.current.parent ?? this.root;
  }

  /** The scope of that name within the current scope or an enclosing one. */
  visibleScope(name: string): Scope | undefined {
    let scope: Scope | undefined = this.current;
    while (scope && !scope.children.has(name)) scope = scope.parent;
    return scope?.children.get(name);
  }
}
