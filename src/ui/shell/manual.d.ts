declare module 'virtual:manual' {
  const guides: { title: string; href: string }[];
  export default guides;
}
