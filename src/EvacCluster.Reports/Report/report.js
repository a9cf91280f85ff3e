// Saves the figure that a button belongs to as a file of its own.
for (const button of document.querySelectorAll("button[data-save]")) {
  button.addEventListener("click", () => {
    const svg = button.closest("figure")?.querySelector("svg");
    if (!svg) return;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
    link.download = button.getAttribute("data-save") ?? "figure.svg";
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
}
