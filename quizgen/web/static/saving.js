// Saves answers as they are typed, one request at a time so that they arrive in order.
const PAUSE = 600;
const RETRY = 3000;
const PATIENCE = 15000;

export function saveAsTyped(form) {
  const state = document.getElementById("save-state");
  const clock = document.getElementById("clock");
  const boxes = [...form.querySelectorAll("[data-box]")];
  // A hidden twin holds what the server has, and is disabled while that is unknown.
  const known = (box) => form.elements[`was-${box.name}`];
  const unsaved = () => boxes.filter((box) => known(box).disabled || box.value !== known(box).value);
  let sending = Promise.resolve();
  let timer, end, leaving;

  function tell(words, bad = false) {
    state.textContent = words;
    state.classList.toggle("bad", bad);
  }

  function setClock(secondsLeft) {
    end = secondsLeft ? Date.now() + 1000 * secondsLeft : null;
  }

  async function send(evenIfUnchanged) {
    const sent = unsaved().map((box) => [box, box.value]);
    if (leaving || (!sent.length && !evenIfUnchanged)) return;
    // Until the reply comes, the server may hold either the old text or the new.
    sent.forEach(([box]) => (known(box).disabled = true));
    try {
      const body = new URLSearchParams(sent.map(([box, text]) => [box.name, text]));
      const signal = AbortSignal.timeout(PATIENCE);
      const response = await fetch(form.dataset.save, { method: "POST", body, signal, keepalive: true });
      if (response.status === 409) return tell("Not saved: this paper has closed or been submitted.", true);
      if (!response.ok) throw new Error(response.statusText);
      setClock((await response.json()).seconds_left);
      sent.forEach(([box, text]) => Object.assign(known(box), { value: text, disabled: false }));
      if (!unsaved().length) tell("All answers saved");
    } catch {
      tell("Not saved yet. Keep this page open: it will try again.", true);
      saveSoon(RETRY);
    }
  }

  function save(evenIfUnchanged = false) {
    clearTimeout(timer);
    return (sending = sending.then(() => send(evenIfUnchanged)));
  }

  function saveSoon(delay) {
    clearTimeout(timer);
    timer = setTimeout(save, delay);
  }

  form.addEventListener("input", () => {
    if (!state.classList.contains("bad")) tell("Saving…");
    saveSoon(PAUSE);
  });
  form.addEventListener("change", () => save());
  document.addEventListener("visibilitychange", () => save());
  addEventListener("beforeunload", (event) => {
    if (!leaving && unsaved().length) event.preventDefault();
  });
  form.addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.confirm;
    if (question && confirm(question)) return void (leaving = true);
    event.preventDefault();
    save();
  });
  addEventListener("pageshow", () => (leaving = false));

  setClock(Number(form.dataset.secondsLeft));
  let checkedAtEnd = false;
  setInterval(() => {
    if (!end) return void (clock.textContent = "");
    const left = Math.max(0, Math.ceil((end - Date.now()) / 1000));
    const seconds = String(left % 60).padStart(2, "0");
    clock.textContent = left ? `${Math.floor(left / 60)}:${seconds} left` : "Time is up";
    // One last save, which also learns of any extension.
    if (!left && !checkedAtEnd) save(true);
    checkedAtEnd = !left;
  }, 500);
}
