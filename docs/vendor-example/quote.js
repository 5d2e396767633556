const { cv, valve } = document.querySelector("form").elements;

// It comes after each change, so the form never keeps an answer to inputs that are gone.
document.addEventListener("valve-result", ({ detail }) => {
  cv.value = detail.cv?.toFixed(1) ?? "";
  valve.value = detail.model ? `${detail.model}${detail.suitable ? "" : " (not shown to suit)"}` : "";
});
