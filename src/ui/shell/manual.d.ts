declare module 'virtual:manual' {
  const pages: { title: string; href: string; guide: boolean }[];
  export default pages;
}
