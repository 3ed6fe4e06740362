const ESCAPE = '\x1b';
const RUB_OUT = '\b \b';

export interface Echo {
  /** For the terminal. */
  show: string;
  /** For chad. */
  send: string;
}

/** Shows and edits a line for firmware that neither echoes nor knows Backspace. Enter sends it. */
export class LocalEcho {
  #line: string[] = [];

  type(input: string): Echo {
    // An arrow or function key has no meaning in the line.
    if (input.startsWith(ESCAPE)) return { show: '', send: '' };
    const echoes = [...input].map((character) => this.#typeCharacter(character));
    return { show: echoes.map(({ show }) => show).join(''), send: echoes.map(({ send }) => send).join('') };
  }

  /** Gives up the unfinished line. */
  flush(): string {
    return this.#line.splice(0).join('');
  }

  #typeCharacter(character: string): Echo {
    if (character === '\r') return { show: '\r\n', send: `${this.flush()}\r` };
    if (character === '\b' || character === '\x7f')
      return { show: this.#line.pop() ? RUB_OUT : '', send: '' };
    if (character < ' ' && character !== '\t') return { show: '', send: character };
    const printable = character === '\t' ? ' ' : character;
    this.#line.push(printable);
    return { show: printable, send: '' };
  }
}
