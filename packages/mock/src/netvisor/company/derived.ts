/** Remembers a view for as long as its source lives. Lists of master data are replaced, never changed. */
export function derived<Source extends object, View extends object>(
  derive: (source: Source) => View,
): (source: Source) => View {
  const views = new WeakMap<Source, View>();
  return (source) => {
    const view = views.get(source) ?? derive(source);
    views.set(source, view);
    return view;
  };
}
