// Follows the system's colour scheme until the visitor chooses one.
(() => {
  const root = document.documentElement;
  const apply = (theme) => root.setAttribute('theme', theme);
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  apply(localStorage.getItem('theme') ?? system);
  window.toggleDarkMode = () => {
    const theme = root.getAttribute('theme') === 'dark' ? 'light' : 'dark';
    localStorage.setItem('theme', theme);
    apply(theme);
  };
})();
