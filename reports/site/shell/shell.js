// What the theme does in a built page: Enter opens the first result, and the tree shows the present page.
{
  const [form, side] = [document.querySelector("header form"), document.querySelector("aside")];
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    form.querySelector(".found a")?.click();
  });
  side.scrollTop = (side.querySelector("[aria-current]")?.offsetTop ?? 0) - side.clientHeight / 2;
}
