export interface Question {
  title: string;
  text?: string;
  /** A line for the user to fill in. `pattern` and `hint` say what it must hold; without them it must not be empty. */
  field?: { label: string; value: string; pattern?: string; hint?: string };
  /** Enter takes the last. Cancel is always offered too. */
  choices: string[];
  /** The choice that destroys something. */
  danger?: string;
}

export interface Answer {
  choice: string;
  value: string;
}

/** The question that is being put to the user. */
export class Questions {
  current = $state.raw<Question>();
  #resolve?: (answer?: Answer) => void;

  /** Undefined if the user cancels. */
  ask(question: Question): Promise<Answer | undefined> {
    this.answer();
    this.current = question;
    return new Promise((resolve) => (this.#resolve = resolve));
  }

  answer(answer?: Answer): void {
    this.current = undefined;
    this.#resolve?.(answer);
  }
}
