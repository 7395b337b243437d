import type {TemplateExpression, Interpolation} from '../../../2-parsing/expression/ast.ts';
import {walkExpression} from '../../../2-parsing/expression/walk.ts';

/**
 * Numbers the views, nodes and pipes of a template in ngc's order. A view's number is part of the
 * names of a loop's hidden variables, such as `ɵ$index_7`, and shows nowhere else.
 */
export class Serial {
  #next = 0;
  /** Only a loop needs its exact number, so the search for pipes waits for one. */
  #unsearched: (TemplateExpression | Interpolation)[] = [];

  take(): number {
    return this.#next++;
  }

  skip(count = 1): void {
    this.#next += count;
  }

  skipPipesOf(value: TemplateExpression | Interpolation | null): void {
    if (value) this.#unsearched.push(value);
  }

  /** Makes the next number exact. Until then, numbers only ascend. */
  settle(): void {
    for (const value of this.#unsearched) {
      walkExpression(value, ({kind}) => void (kind === 'pipe' && this.#next++));
    }
    this.#unsearched = [];
  }
}
