// Every page works without this file, which only saves reloads and clicks.

for (const zone of document.querySelectorAll(".drop")) {
  const input = zone.querySelector("input");
  input.addEventListener("dragenter", () => zone.classList.add("over"));
  for (const name of ["dragleave", "drop"]) input.addEventListener(name, () => zone.classList.remove("over"));
  input.addEventListener("change", () => {
    zone.querySelector(".chosen").textContent = [...input.files].map((file) => file.name).join(" · ");
    zone.classList.toggle("filled", input.files.length > 0);
  });
}

// A double click must not upload twice, nor enter a note twice in a register that forgets nothing.
for (const form of document.querySelectorAll('form[method="post"]')) {
  let last = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - last < 2000) event.preventDefault();
    else last = event.timeStamp;
  });
}

document.querySelector("[data-print]")?.addEventListener("click", () => print());

const linked = document.getElementById(location.hash.slice(1));
if (linked instanceof HTMLDetailsElement) linked.open = true;

const work = document.querySelector("[data-poll]");
async function poll() {
  const answer = await fetch(`/api/v1/runs/${work.dataset.poll}`).catch(() => null);
  if (answer) {
    const job = answer.ok ? await answer.json() : null;
    const busy = job && ["queued", "running"].includes(job.state);
    const resultArrived = job?.kind === "check" && job.summary && work.dataset.hasResult === "0";
    if (!busy || resultArrived) return location.reload();
    work.querySelector("progress").value = job.progress;
    if (job.stage) work.querySelector("label").textContent = work.dataset[job.stage];
  }
  setTimeout(poll, 600);
}
if (work) poll();
