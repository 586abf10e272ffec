import { make } from "../../view/dom.js";
import { find } from "../page.js";
import { makeSamples, type Sample } from "../samples.js";

/** Each sample is a card on the empty page, and a chip beside a result. */
export function offerSamples(open: (sample: Sample) => void): void {
  for (const sample of makeSamples()) {
    const { title, about, payload } = sample;
    const start = payload.startsWith("{") ? '{ "ledger_state": …' : `${payload.slice(0, 12).replace(/../g, "$& ")}…`;
    const card = make("button", { type: "button" }, make("code", {}, start), " ", make("strong", {}, title));
    card.append(" ", make("span", {}, about));
    const chip = make("button", { type: "button", title: about }, title);
    chip.addEventListener("click", () => open(sample));
    card.addEventListener("click", () => {
      open(sample);
      // The card has gone, and the focus with it.
      find("[role=tab][aria-selected=true]").focus();
    });
    find("#sample-cards").append(card);
    find("#sample-chips").append(chip);
  }
}

export function markSample(title: string | undefined): void {
  for (const chip of find("#sample-chips").children) chip.setAttribute("aria-current", `${chip.textContent === title}`);
}
