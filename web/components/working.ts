import { html, nothing, type TemplateResult } from "lit";
import type { Step } from "#library";
import type { Numbers } from "../model/numbers.ts";
import { caseName } from "../model/tag.ts";
import { type Content, foldingCard, picker, symbol } from "./controls.ts";
import { expressionMarkup, numberMarkup, symbolMarkup } from "./formula.ts";
import type { View } from "./view.ts";

function citation({ source, equation }: Step): string {
  if (!equation) return source;
  return /^(Table|clause|Figure)/.test(equation) ? `${source}, ${equation}` : `${source}, equation ${equation}`;
}

function stepItem(step: Step, numbers: Numbers): TemplateResult {
  const expression = step.formula.split(" = ")[1];
  const shown = new Map(step.values.map((term) => [term.symbol, numbers.show(term.shown, 5)]));
  const withUnits = step.values.filter(({ unit }) => unit);
  const math = (content: unknown): TemplateResult => html`<math displaystyle="true">${content}</math>`;
  const equals = html`<span class="equals">=</span>`;
  const isCopy = shown.has(expression ?? "");
  return html`<li>
    <div class="step-name"><b>${step.name}</b> <small>${citation(step)}</small></div>
    <div class="step-body">
      <div class="formula" tabindex="0" role="group" aria-label=${step.name}>
        <span>${math(symbolMarkup(step.result.symbol))}${expression ? html`${equals}${math(expressionMarkup(expression))}` : nothing}</span>
        ${expression && !isCopy ? html`<span class="values">${equals}${math(expressionMarkup(expression, (name) => shown.get(name)))}</span>` : nothing}
        <span class="outcome">${equals}${math(numberMarkup(numbers.show(step.result.shown)))} ${step.result.unit}</span>
      </div>
      <small>
        ${withUnits.map((term, i) => html`${i > 0 ? ", " : ""}${symbol(term.symbol)} in ${term.unit}`)}${withUnits.length > 0 ? "." : ""}
        ${step.note}
      </small>
    </div>
  </li>`;
}

export function stepList(steps: Step[], numbers: Numbers): TemplateResult {
  return html`<ol class="steps">${steps.map((step) => stepItem(step, numbers))}</ol>`;
}

export function casePicker({ sheet: { tag }, selected, select }: View): Content {
  const cases = tag.cases.map((_, index) => ({ value: String(index), label: caseName(tag, index) }));
  return cases.length > 1 ? picker("Case", cases, String(selected), (index) => select(Number(index))) : nothing;
}

function content(view: View): TemplateResult {
  const { engine, inputs, units } = view.sheet;
  const input = inputs[view.selected];
  const result = input && engine.sizer.solve(input, { explain: true, units });
  return html`${casePicker(view)}
  ${
    result?.ok
      ? html`<p class="hint">
            Worked at the answer. Pressures and temperatures are absolute, and each constant N is for the units shown.
          </p>
          ${stepList(result.steps ?? [], engine.numbers)}`
      : html`<p class="hint">This case has no result, so there is no working.</p>`
  }`;
}

/** Unfolds the working, which lies below the inputs, and goes there. */
export function workingLink({ remember }: View): TemplateResult {
  const show = (event: Event): void => {
    const root = (event.target as Element).getRootNode() as ParentNode;
    remember("working", true);
    requestAnimationFrame(() => {
      root.querySelector<HTMLElement>(".working .fold")?.focus({ preventScroll: true });
      root.querySelector(".working")?.scrollIntoView();
    });
  };
  return html`<button type="button" @click=${show}>Show the working</button>`;
}

export function working(view: View): TemplateResult {
  return foldingCard(view, { id: "working", title: "The working, step by step" }, () => content(view));
}
