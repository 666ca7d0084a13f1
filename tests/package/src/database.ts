/** What the manual's recipes expect in `locals.db`. */
export function newDatabase() {
  let playlist = { songs: [{ title: 'One' }, { title: 'Two' }, { title: 'Three' }] };
  let price: { minor: number; currency: 'EUR' | 'USD' | 'JPY' } = { minor: 1999, currency: 'EUR' };
  let meeting = { startsAt: new Date('2027-03-04T09:30Z') };
  let inbox = [1, 2, 3, 4, 5, 6].map((id) => ({ id, subject: `Message ${id}` }));

  return {
    loadPlaylist: async () => playlist,
    savePlaylist: async (saved: typeof playlist) => (playlist = saved),
    loadPrice: async () => price,
    savePrice: async (saved: typeof price) => (price = saved),
    loadMeeting: async () => meeting,
    saveMeeting: async (saved: typeof meeting) => (meeting = saved),
    messages: async (_user: string, page: number) => inbox.slice(page * 3 - 3, page * 3),
    async archive(_user: string, ids: number[]) {
      const before = inbox.length;
      inbox = inbox.filter(({ id }) => !ids.includes(id));
      return before - inbox.length;
    }
  };
}
