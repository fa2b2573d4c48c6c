for (const part of document.querySelectorAll(".searchable")) {
  const box = part.querySelector("input");
  const rows = [...part.querySelectorAll("tbody tr")];
  const texts = rows.map((row) => [...row.querySelectorAll(".word")].map((cell) => cell.textContent).join(" ").toLowerCase());
  const filter = () => {
    const words = box.value.toLowerCase().split(/\s+/);
    rows.forEach((row, at) => (row.hidden = !words.every((word) => texts[at].includes(word))));
    part.querySelector("output").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
  };
  box.addEventListener("input", filter);
  filter();
}
